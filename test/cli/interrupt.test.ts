// Signals and closed pipes, on the bundle as a process.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../support/loopback.js';
import { CONFIG, skillText, under } from '../support/plugins.js';
import { runProgram } from '../support/process.js';
import { addHook, trackedAuthor } from '../support/publishing.js';
import type { Place } from '../support/scenario.js';
import { inTerminal, KEYS } from '../support/terminal.js';
import { BUNDLE, placeWith } from '../support/upskill.js';
import { zipOf } from '../support/zip.js';

const CANCELLED = 'upskill: Cancelled. Only what you had approved was changed.\n';
const SCRATCH = { env: { TMPDIR: '{{root}}/tmp' } };
const PATIENCE = { timeout: 60_000, interval: 10 };
const MISNAMED = { [`${CONFIG}/skills/a/skill.md`]: skillText('A'), [`${CONFIG}/skills/b/skill.md`]: skillText('B') };

const leftIn = ({ root }: Place): string[] =>
  fs.readdirSync(path.join(root, 'tmp'), { recursive: true, encoding: 'utf8' });

/** In a process group of its own, as a shell would start it. */
function start(place: Place, args: string[]) {
  const child = spawn(process.execPath, [BUNDLE, ...args], {
    ...place,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const ended = Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { child, finished: ended.then(([stdout, stderr, [code]]) => ({ code, stdout, stderr })) };
}

function signalGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  process.kill(-Number(pid), signal);
}

test.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)('%s during a fetch leaves no temporary folder', async (signal, code) => {
  const place = placeWith({ tmp: { dir: true } }, SCRATCH);
  const address = await serve(() => signalGroup(child, signal));
  const { child, finished } = start(place, ['doctor', `${address}/skills.git`]);
  expect(await finished).toEqual({ code, stdout: '', stderr: CANCELLED });
  expect(leftIn(place)).toEqual([]);
});

test('Ctrl-C cuts a long scan short, and its unpacked copy goes', async () => {
  const long = skillText('Long') + 'Run the tests, and then tell the user what failed.\n\n'.repeat(15_000);
  const skills = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`s${index}/SKILL.md`, long]));
  const archive = zipOf({ ...skills, 'last.txt': '' });
  const place = placeWith({ tmp: { dir: true }, 'project/many.zip': archive }, SCRATCH);
  const { child, finished } = start(place, ['doctor', 'many.zip']);
  await vi.waitUntil(() => leftIn(place).some((name) => name.endsWith('last.txt')), PATIENCE);
  signalGroup(child, 'SIGINT');
  expect(await finished).toEqual({ code: 130, stdout: '', stderr: CANCELLED });
  expect(leftIn(place)).toEqual([]);
});

test.each([
  ['Ctrl-C', KEYS.interrupt],
  ['Ctrl-D', '\u0004'],
])('%s at a question changes nothing', async (_, keys) => {
  const place = placeWith(MISNAMED);
  const { code, screen, showsCursor } = await inTerminal(place, ['fix'], [['Apply this change?', keys]]);
  expect({ code, showsCursor }).toEqual({ code: 130, showsCursor: true });
  expect(screen).toContain(CANCELLED.trim());
  expect(fs.readdirSync(`${place.home}/.claude/skills/a`)).toEqual(['skill.md']);
});

test('Ctrl-C during a commit hook puts the files of a bump back', async () => {
  const author = await trackedAuthor();
  addHook(path.join(author.place.cwd, '.git'), 'pre-commit', 'touch ../started; sleep 60');
  const { child, finished } = start(author.place, ['publish', 'bump', 'major', '--yes']);
  await vi.waitUntil(() => author.has('../started'), PATIENCE);
  signalGroup(child, 'SIGINT');
  expect(await finished).toMatchObject({ code: 130, stderr: CANCELLED });
  expect(author.git('status', '--porcelain')).toBe('');
});

test('a closed pipe stops no change halfway, and hides no failure', async () => {
  const place = placeWith({ ...MISNAMED, ...under(`${CONFIG}/skills/c`, { 'SKILL.md': '' }) });
  const unread = async (...args: string[]): Promise<number> => {
    const child = spawn(process.execPath, [BUNDLE, ...args], { ...place, stdio: ['ignore', 'pipe', 'pipe'] });
    for (const pipe of [child.stdout, child.stderr]) pipe.destroy();
    return (await once(child, 'exit'))[0];
  };
  expect(await unread('fix', '--yes')).toBe(0);
  for (const name of ['a', 'b']) expect(fs.readdirSync(`${place.home}/.claude/skills/${name}`)).toEqual(['SKILL.md']);
  expect(await unread('doctor', '--fail-on', 'high')).toBe(1);
  expect(await unread('why', 'nothing-like-it')).toBe(2);
});

test('a fault outside any command is one line too', async () => {
  const place = placeWith({ 'late.cjs': "process.once('beforeExit', () => Promise.reject(new Error('Late')));" });
  const { code, stderr } = await runProgram(process.execPath, ['-r', `${place.root}/late.cjs`, BUNDLE], place);
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringMatching(/^upskill: Late\. [^\n]*--debug[^\n]*\n$/),
  });
});
