// The commands, flags, rule ids, exit codes and JSON fields of each release are still there.
import { describe, expect, test } from 'vitest';
import { placeWith, upskill } from '../support/upskill.js';
import { lost } from './fields.js';
import { type HelpPages, helpPages, promisesIn, subcommandsIn } from './help.js';
import { commandsOf, JOURNEYS, type Journey, travel } from './journeys.js';
import { jsonFrom, RELEASES, type Upskill, useRelease } from './releases.js';

describe.each(RELEASES)('the interface of $version', (release) => {
  const released = useRelease(release);
  let read: HelpPages | undefined;
  const releasedPages = async () => (read ??= await helpPages(released, placeWith({})));

  test('every command, argument, flag, short form and choice stays', async () => {
    const today = await helpPages(upskill, placeWith({}));
    expect(lost(promisesIn(await releasedPages()), promisesIn(today))).toEqual([]);
  });

  test.each([
    ['upskill', /^ {2}unpin .*\n/m, '', 'upskill unpin: exists'],
    ['upskill publish', /^ {2}pack .*\n/m, '', 'upskill publish pack: --out takes a value'],
    ['upskill fix', '--undo ', '--revert ', 'upskill fix: --undo needs no value'],
    ['upskill fix', '-y, --yes', '--yes', 'upskill fix: --yes is also -y'],
    ['upskill fix', '[targets...]', '[target]', 'upskill fix: argument 1 takes several values'],
    ['upskill history', '[name]', '<name>', 'upskill history: argument 1 needs no value'],
    ['upskill doctor', '"sarif"', '"xml"', 'upskill doctor: --format accepts sarif'],
    ['upskill nudge', '"every", ', '', 'upskill nudge: argument 1 accepts every'],
    ['upskill repair', ' leftover,', '', 'upskill repair: --only accepts leftover'],
  ])('a loss would be noticed: in %s, %s', async (command, before, after, promise) => {
    const pages = await releasedPages();
    const changed = { ...pages, [command]: pages[command].replace(before, after) };
    const stub: Upskill = async (_, args) => ({
      code: 0,
      stdout: changed[['upskill', ...args.slice(0, -1)].join(' ')],
      stderr: '',
    });
    expect(lost(promisesIn(pages), promisesIn(await helpPages(stub, placeWith({}))))).toContain(promise);
  });

  test('every rule id stays', async () => {
    const idsOf = async (version: Upskill): Promise<string[]> =>
      (await jsonFrom(version, placeWith({}), 'explain')).rules.map(({ id }) => id);
    const ids = await idsOf(released);
    expect(ids).toContain('data-sent-out');
    expect(lost(ids, await idsOf(upskill))).toEqual([]);
  });

  test('the journeys run every command, and those that write both dry and applied', async () => {
    const lines = JOURNEYS.flatMap(commandsOf).map(([line]) => `upskill ${line} `);
    const missed = Object.entries(await releasedPages())
      .filter(([, page]) => subcommandsIn(page).length === 0)
      .flatMap(([command, page]) =>
        ['', '--dry-run', '--yes']
          .filter((flag) => page.includes(` ${flag}  `) || !flag)
          .filter((flag) => !lines.some((line) => line.startsWith(`${command} `) && line.includes(flag)))
          .map((flag) => `${command} ${flag}`),
      );
    expect(missed).toEqual([]);
  });

  test.each(JOURNEYS)('exit codes and JSON fields stay for $name', async (journey) => {
    const then = await travel(journey, released);
    expect(then.endings).toEqual(commandsOf(journey));
    const today = await travel(journey, upskill);
    expect(today.endings).toEqual(then.endings);
    expect(lost(then.promises, today.promises)).toEqual([]);
  });
});

describe('the comparison of results', () => {
  const journey: Journey = { name: 'one list', start: () => placeWith({}), steps: ['list'] };
  const promisesOf = async (result: object, code = 0) =>
    (await travel(journey, async () => ({ code, stdout: JSON.stringify(result), stderr: '' }))).promises;
  const skill = { id: 'a', reason: null, losses: [{ line: 1 }] };

  test.each<[string, object, number, string[]]>([
    ['an added field', { ...skill, more: true }, 0, []],
    ['a removed field', { ...skill, id: undefined }, 0, ['.skills[].id: string']],
    ['a null that is left out', { ...skill, reason: undefined }, 0, ['.skills[].reason: null']],
    ['another type', { ...skill, losses: [{ line: '1' }] }, 0, ['.skills[].losses[].line: number']],
    ['another exit code', skill, 1, ['exits with 0']],
  ])('of %s', async (_, changed, code, expected) => {
    const missing = lost(await promisesOf({ skills: [skill] }), await promisesOf({ skills: [changed] }, code));
    expect(missing).toEqual(expected.map((fact) => `step 1, list: ${fact}`));
  });
});
