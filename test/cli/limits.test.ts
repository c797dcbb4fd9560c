// The limits of docs/limits.md, on the bundle, with little memory.

import fs from 'node:fs';
import { expect, test } from 'vitest';
import { MAX_FILE_BYTES } from '../../src/doctor/limits.js';
import { CONFIG, skillText, under } from '../support/plugins.js';
import { runProgram } from '../support/process.js';
import { trackedAuthor } from '../support/publishing.js';
import type { Place } from '../support/scenario.js';
import type { Tree } from '../support/tree.js';
import { BUNDLE, placeWith } from '../support/upskill.js';
import { zipOf } from '../support/zip.js';

const SKILL = `${CONFIG}/skills/big`;
const MAIN = { 'SKILL.md': skillText('Use when asked for a haiku.') };

const filled = (unit: string, length = MAX_FILE_BYTES): string => unit.repeat((length - 1) / unit.length);

function numbered(amount: number, nameOf: (index: number) => string, content: string): Record<string, string> {
  return Object.fromEntries(Array.from({ length: amount }, (_, index) => [nameOf(index), content]));
}

async function capped(place: Place, ...args: string[]) {
  const { stdout, stderr } = await runProgram(
    process.execPath,
    ['--max-old-space-size=128', BUNDLE, '--json', ...args],
    place,
  );
  expect(stderr).not.toMatch(/out of memory|a fault in upskill/);
  return JSON.parse(stdout);
}

test.each<[string, string, () => Tree]>([
  ['a script over the size limit', 'is too large', () => ({ 'a.sh': 'a'.repeat(MAX_FILE_BYTES + 1) })],
  [
    'files that are each just under it',
    'goes past the most text',
    () => numbered(12, (index) => `${index}.md`, filled('- a\n')),
  ],
  ['a script of two million commands', 'goes past the most text', () => ({ 'a.sh': filled('a;') })],
  ['a main file of a million lines', 'goes past the most text', () => ({ 'SKILL.md': filled('- a\n') })],
  ['too many files', 'has over 10,000 files', () => numbered(10_001, (index) => `${index}.txt`, '')],
  ['too many folders in one another', 'is over 32 folders deep', () => ({ [`${'a/'.repeat(33)}a.sh`]: '' })],
])('%s: unread, and never GREEN', async (_, reason, files) => {
  const { reports } = await capped(
    placeWith(under(SKILL, { ...MAIN, ...files() })),
    'doctor',
    '--curator',
    '--guardian',
  );
  expect(reports[0].verdict).toBe('suspicious');
  expect(reports[0].unread[0].reason).toContain(reason);
});

test.each<[string, () => Tree]>([
  ['is over 32 folders deep', () => ({ ...under('target/top', MAIN), ...under(`target/${'a/'.repeat(33)}low`, MAIN) })],
  ['has over 20,000 files', () => ({ 'target.zip': zipOf(numbered(20_001, String, '')) })],
])('a target that %s is refused', async (message, files) => {
  const place = placeWith(under('project', files()));
  expect((await capped(place, 'doctor', ...fs.readdirSync(place.cwd))).error.message).toContain(message);
});

test('a pack of too many bytes is refused before they are read', async () => {
  const place = placeWith(under(SKILL, { ...MAIN, ...numbered(3, String, '') }));
  for (const name of ['0', '1', '2']) fs.truncateSync(`${place.root}/${SKILL}/${name}`, 99 * 1024 ** 2);
  expect((await capped(place, 'publish', 'pack', 'big', '--yes')).error.message).toContain('over 256 MB');
});

test('audit prices more reference text than fits in memory', async () => {
  const place = placeWith(under(SKILL, { ...MAIN, 'first.md': filled('word ', 1_000_000) }));
  const priced = async () => (await capped(place, 'audit')).skills[0].tokens.onDemand;
  const one = await priced();
  for (let index = 1; index < 200; index++)
    fs.linkSync(`${place.root}/${SKILL}/first.md`, `${place.root}/${SKILL}/${index}.md`);
  expect((await priced()) / one / 200).toBeCloseTo(1, 1);
});

test.each([
  ['has over 2,000,000 values', () => `[${filled('{},', 20_000_000)}{}]`],
  ['a trailing comma', () => `[${filled('1,', 3_000_000)}]`],
])('of a huge JSON file it is said: %s', async (message, text) => {
  const { problems } = await capped(placeWith({ [`${CONFIG}/settings.json`]: text() }));
  expect(problems[0].message).toContain(message);
});

test('audit says that it searched only the start of a huge CLAUDE.md', async () => {
  const place = placeWith({
    ...under(SKILL, MAIN),
    'project/CLAUDE.md': filled('- Keep every answer short and plain.\n'),
  });
  expect((await capped(place, 'audit')).problems).toMatchObject([{ code: 'instructions-too-long' }]);
});

test('publish check warns of a file that is too large to search for keys', async () => {
  const { place } = await trackedAuthor({ 'data.bin': '\0'.repeat(9 * 1024 ** 2) });
  expect(await capped(place, 'publish', 'check')).toMatchObject({ ok: true, problems: [{ code: 'not-searched' }] });
});
