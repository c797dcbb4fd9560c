// A cache never changes a result, whatever happens to the files or to the cache itself.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { FEWEST_WORTH_KEEPING, SETTLING_MS } from '../../src/system/result-cache.js';
import { type Random, seededRandom } from '../host/random.js';
import { randomSkillFile } from '../host/random-skill.js';
import { CONFIG, skillText } from '../support/plugins.js';
import type { Place } from '../support/scenario.js';
import { placeWith, upskill } from '../support/upskill.js';

const NAMES = Array.from({ length: FEWEST_WORTH_KEEPING + 5 }, (_, index) => `skill-${index}`);
const BODY = 'Always use npm. Run scripts/check.sh, and read [the notes](notes.md).\n';
const COMMANDS = [['list'], ['doctor', '--curator']];

function library(): Place {
  const files = NAMES.flatMap((name) => [
    [`${CONFIG}/skills/${name}/SKILL.md`, skillText(`Does ${name}`) + BODY],
    [`${CONFIG}/skills/${name}/notes.md`, 'Nothing yet.\n'],
  ]);
  return placeWith(Object.fromEntries(files));
}

const inConfig = (place: Place, ...parts: string[]) => path.join(place.home, '.claude', ...parts);
const cacheFiles = (place: Place) =>
  ['skill-files', 'curator-reports'].map((name) => inConfig(place, 'upskill', 'cache', name));

function write(file: string, text: string) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

/** The clock is set ahead, so that files written a moment ago count as settled. */
function run(place: Place, args: string[], build?: string) {
  return upskill(place, [...args, '--json'], { build, now: () => Date.now() + 2 * SETTLING_MS });
}

async function expectSameAsUncached(place: Place, commands = COMMANDS) {
  for (const args of commands) {
    const cached = await run(place, args, 'one');
    expect(cached).toEqual(await run(place, args));
    expect(cached.code).toBe(0);
  }
}

async function skillFilesRead(place: Place, args: string[], build: string): Promise<number> {
  const spy = vi.spyOn(fs, 'readFileSync');
  await run(place, args, build);
  const read = new Set(spy.mock.calls.map(([file]) => String(file)).filter((file) => file.endsWith('SKILL.md')));
  spy.mockRestore();
  return read.size;
}

test.each(COMMANDS)('%s reads again only what has changed, and all of it after an upgrade', async (...args) => {
  const place = library();
  expect(await skillFilesRead(place, args, 'one')).toBe(NAMES.length);
  expect(await skillFilesRead(place, args, 'one')).toBe(0);
  write(inConfig(place, 'skills', 'skill-3', 'SKILL.md'), skillText('Changed'));
  expect(await skillFilesRead(place, args, 'one')).toBe(1);
  expect(await skillFilesRead(place, args, 'two')).toBe(NAMES.length);
});

function changesTo(place: Place, folder: string, random: Random): (() => void)[] {
  const main = path.join(folder, 'SKILL.md');
  return [
    () => write(path.join(folder, 'notes.md'), 'It is in /Users/maria/notes/a.txt\n'),
    () => write(path.join(folder, 'deep', 'er', 'more.md'), 'It is in /home/maria/notes/a.txt\n'),
    () => write(path.join(folder, 'scripts', 'check.sh'), 'true\n'),
    () => fs.rmSync(path.join(folder, 'notes.md'), { force: true }),
    () => write(main, randomSkillFile(random)),
    () => {
      // The same size and the same modification time.
      const { atime, mtime } = fs.statSync(main);
      write(main, fs.readFileSync(main, 'utf8').replace('Does', 'Do: '));
      fs.utimesSync(main, atime, mtime);
    },
    () => {
      const moved = fs.mkdtempSync(path.join(place.root, 'moved-'));
      fs.renameSync(folder, path.join(moved, 'skill'));
      fs.symlinkSync(path.join(moved, 'skill'), folder);
    },
    () => write(inConfig(place, 'CLAUDE.md'), random.pick(['Never use npm.\n', 'Never use npm, use pnpm.\n'])),
    () => write(inConfig(place, 'settings.json'), JSON.stringify({ skillListingMaxDescChars: random.between(3, 9) })),
    () => write(inConfig(place, 'upskill', 'ignore.json'), '{ "version": 1, "ignore": [{ "rule": "no-author" }] }'),
    () => write(inConfig(place, 'scripts', 'check.sh'), 'true\n'),
  ];
}

test('every kind of change shows at once', async () => {
  const [place, random] = [library(), seededRandom(7)];
  await expectSameAsUncached(place);
  const changes = NAMES.flatMap(
    (name, index) => changesTo(place, inConfig(place, 'skills', name), random)[index] ?? [],
  );
  for (const change of changes) {
    change();
    await expectSameAsUncached(place);
  }
  await expectSameAsUncached(place, [
    ['doctor', '--strict'],
    ['doctor', '--ignore', 'no-version'],
    ['doctor', '--curator', '--guardian'],
  ]);
}, 120_000);

test.each<[string, (file: string) => void]>([
  ['cut short', (file) => fs.truncateSync(file, 500)],
  ['empty', (file) => fs.truncateSync(file, 0)],
  ['altered', (file) => write(file, fs.readFileSync(file, 'utf8').replaceAll('Does', 'Dies'))],
  ['a folder', (file) => void [fs.rmSync(file), fs.mkdirSync(file)]],
])('a cache that is %s is harmless', async (_, damage) => {
  const place = library();
  await expectSameAsUncached(place);
  for (const file of cacheFiles(place)) damage(file);
  await expectSameAsUncached(place);
});

test('a cache that cannot be made is harmless', async () => {
  const place = library();
  write(inConfig(place, 'upskill', 'cache'), 'a file');
  await expectSameAsUncached(place);
});

test('nothing is kept of files that were only just written', async () => {
  const [startedAt, place] = [Date.now(), library()];
  await upskill(place, ['doctor', '--curator'], { build: 'one', now: () => startedAt });
  expect(cacheFiles(place).filter((file) => fs.existsSync(file))).toEqual([]);
});
