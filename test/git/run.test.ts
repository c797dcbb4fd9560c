import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { type GitCall, runGit } from '../../src/git/run.js';
import { contextFor } from '../support/context.js';
import { serve } from '../support/loopback.js';
import { runProgram } from '../support/process.js';
import { addHook, SECRET, skill, trackedAuthor } from '../support/publishing.js';
import type { Place } from '../support/scenario.js';
import { BUNDLE, bundledUpskill, placeWith } from '../support/upskill.js';
import { onPath } from './support.js';

const run = (place: Place, args: string[], call: Partial<GitCall> = {}) =>
  runGit(args, { cwd: place.cwd, ...call }, contextFor(place));

/** With a script in place of git. */
function runScript(body: string, call: Partial<GitCall> = {}) {
  const place = placeWith({});
  onPath(place, 'git', body);
  return run(place, ['status'], call);
}

test('bytes go in and come out unchanged', async () => {
  const input = Buffer.from([0, 0xff, 0xfe, 0x80, 10]);
  expect(await runScript('cat', { input })).toEqual({ ok: true, output: input });
});

test('with no input, stdin is closed', async () => {
  expect(await runScript('cat', { timeoutMs: 30_000 })).toEqual({ ok: true, output: Buffer.alloc(0) });
});

test.each<[string, string, string, Partial<GitCall>?]>([
  ['a silent exit code', 'exit 1', ''],
  ['a signal', 'echo half; kill -KILL $$', 'git was stopped by a signal'],
  ['a login in a message', 'echo "fatal: no https://me:pw@host/a" >&2; exit 128', 'no https://host/a'],
  [
    'the time limit, though it keeps talking',
    'while echo a; do sleep 0.05; done',
    'it took too long',
    { timeoutMs: 300 },
  ],
  ['the byte limit', 'exec yes', 'much', { outputLimit: { bytes: 1000, records: 1000, complaint: 'much' } }],
  [
    'the record limit',
    "printf 'a\\0b\\0c\\0'",
    'many',
    { outputLimit: { bytes: 1000, records: 2, complaint: 'many' } },
  ],
  ['a folder that is gone', 'exit 0', expect.stringContaining('does not exist'), { cwd: '/no/such/folder' }],
])('fails for %s', async (_, body, complaint, call) => {
  expect(await runScript(body, call)).toMatchObject({ ok: false, complaint });
});

test('a program that outlives git does not hold its result back', async () => {
  const result = await runScript('sleep 60 >/dev/null & echo $!', { timeoutMs: 30_000 });
  expect(result.ok).toBe(true);
  if (result.ok) process.kill(Number(result.output));
});

test("the user's own variables reach git, with no warning", async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  onTestFinished(() => warn.mockRestore());
  const env = {
    EDITOR: 'my-editor',
    PAGER: 'less',
    GIT_SSH_COMMAND: 'ssh -i key',
    GIT_CONFIG_COUNT: '2',
    GIT_CONFIG_KEY_0: 'url.a.insteadOf',
    GIT_CONFIG_VALUE_0: 'b',
    GIT_CONFIG_KEY_1: 'my.key',
    GIT_CONFIG_VALUE_1: 'counted',
    GIT_CONFIG_PARAMETERS: "'my.other=passed'",
  };
  const result = await run(placeWith({}, { env }), ['var', '-l']);
  expect(result.ok && result.output.toString().split('\n')).toEqual(
    expect.arrayContaining(['my.key=counted', 'my.other=passed', 'GIT_EDITOR=my-editor']),
  );
  expect(warn).not.toHaveBeenCalled();
});

test("the user's hook runs on a commit, and may abbreviate an option", async () => {
  const author = await trackedAuthor();
  addHook(`${author.place.cwd}/.git`, 'pre-commit', 'git status --porc && touch ../hooked');
  await author.must('bump', 'major');
  expect(author.has('../hooked')).toBe(true);
});

test('list reads the history without loading simple-git', async () => {
  const { place } = await trackedAuthor({
    '.claude/skills/own/SKILL.md': skill('own'),
    '../loaded.cjs': "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));",
  });
  async function loadsIt(...args: string[]): Promise<boolean> {
    const { stderr } = await runProgram(process.execPath, ['-r', '../loaded.cjs', BUNDLE, ...args], place);
    return stderr
      .trim()
      .split('\n')
      .some((file) => fs.readFileSync(file, 'utf8').includes('allowUnsafeFsMonitor'));
  }
  expect({ list: await loadsIt('list'), status: await loadsIt('publish', 'status') }).toEqual({
    list: false,
    status: true,
  });
});

test('DEBUG prints no token or password, and still reaches git', async () => {
  const place = placeWith({}, { env: { DEBUG: '*', GH_TOKEN: SECRET } });
  onPath(place, 'git', `echo "$DEBUG" > ${place.root}/seen; PATH=${place.env.PATH} exec git "$@"`);
  const address = await serve((_, response) => response.writeHead(404).end());
  const { stdout, stderr } = await bundledUpskill(place, ['doctor', `${address.replace('//', '//me:hunter2@')}/a.git`]);
  expect(stderr).toContain('cannot be fetched');
  expect(stdout + stderr).not.toMatch(new RegExp(`${SECRET}|hunter2|simple-git`));
  expect(fs.readFileSync(`${place.root}/seen`, 'utf8')).toBe('*\n');
});
