import { expect, test } from 'vitest';
import { CONFIG, skillText } from '../support/plugins.js';
import { runProgram } from '../support/process.js';
import { BUNDLE, placeWith, upskill, upskillJson, verdictsIn } from '../support/upskill.js';

const FILES = { [`${CONFIG}/skills/a/SKILL.md`]: skillText('A'), 'other/.claude/skills/b/SKILL.md': skillText('B') };

test.each([[[]], [['--json']], [['--status', 'listed']], [['--model', 'haiku', '--json']], [['-C', '../other']]])(
  'with no command, %j runs list',
  async (args) => {
    const place = placeWith(FILES);
    expect(await upskill(place, args)).toEqual({ ...(await upskill(place, ['list', ...args])), code: 0 });
  },
);

test('global flags work before and after the command', async () => {
  const place = placeWith(FILES);
  expect(await verdictsIn(place, ['-C', '../other'])).toEqual(['a listed', 'b listed']);
  expect((await upskillJson(place, ['-C', '../other', 'why', 'b'])).skills).toHaveLength(1);
  for (const args of [
    ['--model', 'claude-haiku-4-5', 'list'],
    ['list', '--model', 'claude-haiku-4-5'],
  ]) {
    expect((await upskillJson(place, args)).listing.budget).toBe(8000);
  }
});

test.each([
  [['lsit'], "unknown command 'lsit'. Did you mean list?"],
  [['list', '--sorce', 'x'], 'Did you mean --source?'],
  [['list', '--status', 'on'], 'Choose from: listed, name-only'],
  [['why'], "missing required argument 'name'"],
  [['-C', 'gone'], 'gone does not exist. Give -C a folder.'],
  [['--add-dir', '../home/.claude/skills/a/SKILL.md'], 'is not a folder'],
])('%j is wrong use, in one line', async (args, message) => {
  const place = placeWith(FILES);
  const { code, stdout, stderr } = await upskill(place, args);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toMatch(/^upskill: .*\n$/);
  expect(stderr).toContain(message);
  expect(JSON.parse((await upskill(place, ['--json', ...args])).stdout)).toMatchObject({
    schemaVersion: 1,
    error: { message: expect.stringContaining(message) },
  });
});

test.each([[['--help']], [['help']], [['list', '--help']], [['help', 'why']]])('%j has examples', async (args) => {
  expect(await upskill(placeWith({}), args)).toEqual({
    code: 0,
    stdout: expect.stringContaining('Examples:'),
    stderr: '',
  });
});

test('a stack trace needs --debug', async () => {
  const place = placeWith({});
  expect((await upskill(place, ['why', 'x'])).stderr).not.toContain('    at ');
  expect((await upskill(place, ['why', 'x', '--debug'])).stderr).toContain('    at ');
});

test('a closed pipe is no error, and a full disk is one line', async () => {
  const place = placeWith(
    Object.fromEntries(
      Array.from({ length: 500 }, (_, index) => [`${CONFIG}/skills/s${index}/SKILL.md`, skillText('A')]),
    ),
  );
  const shell = (redirect: string) =>
    runProgram('/bin/bash', ['-o', 'pipefail', '-c', `node "${BUNDLE}" --json ${redirect}`], place);
  expect(await shell('| head -1')).toEqual({ code: 0, stdout: '{\n', stderr: '' });
  expect(await shell('> /dev/full')).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^upskill: .*no space left.*\n$/),
  });
});
