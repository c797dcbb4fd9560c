// A suggested command is quoted for the user's shell, and stands on one line.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import {
  commandFor,
  commandsInTurn,
  type Shell,
  shellCommand,
  shellOf,
  useShell,
} from '../../src/system/shell-command.js';
import { splitOffCommand } from '../../src/views/commands.js';
import { SKILLS } from '../support/doctor.js';
import { shop, skillText } from '../support/plugins.js';
import { seeded } from '../support/properties.js';
import { addBareRemote, skill, trackedAuthor } from '../support/publishing.js';
import { placeWith, REPOSITORY, upskill } from '../support/upskill.js';

const words = fc
  .array(fc.constantFrom(...`a ' " \\ $(b) \` ; & | * ~ # ! % ^ < > . , : - = @ é Run:`.split(' '), ' ', ': git '), {
    maxLength: 8,
  })
  .map((parts) => parts.join(''));

function inShell(shell: Shell): void {
  useShell(shell);
  onTestFinished(() => useShell('posix'));
}

test('sh hands any word to the program as it is', () => {
  inShell('posix');
  const samples = fc.sample(words, seeded(500));
  const printed = execFileSync('/bin/sh', ['-c', shellCommand("printf '%s\\n'", ...samples)], {
    encoding: 'utf8',
    env: {},
  });
  expect(printed.split('\n').slice(0, -1)).toEqual(samples);
});

test.each<Shell>(['posix', 'fish', 'powershell', 'cmd'])('a view finds the whole of any command for %s', (shell) => {
  inShell(shell);
  fc.assert(
    fc.property(words, (word) => {
      const command = commandsInTurn(commandFor('cd', word), commandFor('upskill fix', word));
      expect(splitOffCommand(`It is broken: git says so. Run: ${command}`)?.command).toBe(command);
    }),
    seeded(500),
  );
});

test.each<[Shell, string, string]>([
  ['fish', "it's\\", String.raw`'it\'s\\'`],
  ['powershell', 'C:\\code\\deploy', 'C:\\code\\deploy'],
  ['powershell', 'C:\\My Skills\\a,b', '"C:\\My Skills\\a,b"'],
  ['powershell', "$(a) it's’", "'$(a) it''s’’'"],
  ['powershell', '@a', '"@a"'],
  ['cmd', 'C:\\My Skills\\', '"C:\\My Skills\\\\"'],
  ['cmd', 'a"&b', '"a""&b"'],
  ['cmd', '%PATH%', '""^%"PATH"^%""'],
])('in %s, %s is %s', (shell, word, quoted) => {
  inShell(shell);
  expect(commandFor('upskill fix', word)).toBe(`upskill fix ${quoted}`);
});

test.each<[NodeJS.Platform, Record<string, string>, Shell]>([
  ['linux', {}, 'posix'],
  ['darwin', { SHELL: '/opt/homebrew/bin/fish' }, 'fish'],
  ['win32', { SHELL: 'C:\\Program Files\\Git\\usr\\bin\\bash.exe' }, 'posix'],
  ['win32', { PROMPT: '$P$G' }, 'cmd'],
  ['win32', {}, 'powershell'],
])('on %s with %j the shell is %s', (platform, env, shell) => {
  expect(shellOf({ platform, env })).toBe(shell);
});

test('after -C, a command that takes a name has -C too', async () => {
  const place = placeWith({ 'other/.claude/skills/deploy/SKILL.md': skillText('Issue #1') });
  const { stdout } = await upskill(place, ['-C', '../other', 'doctor', 'deploy']);
  expect(stdout).toContain(`upskill -C ${place.root}/other fix deploy\n`);
});

test('after -C, so has the fix that publish check suggests', async () => {
  const author = await trackedAuthor();
  author.git('tag', 'v1.0.0');
  author.commit({ 'skills/deploy/notes.md': 'New' });
  const { stdout } = await upskill({ ...author.place, cwd: author.place.home }, [
    '-C',
    '../project',
    'publish',
    'check',
  ]);
  expect(stdout).toContain(`upskill -C ${author.place.cwd} publish bump\n`);
});

test.each([
  [['trim', '--drop', 'deploy', '--yes'], 'trim --undo'],
  [['snapshot', '--yes'], 'history'],
  [['list'], 'why <skill or plugin>'],
  [['why', 'nothing-like-it'], 'list'],
])('after -C, so has the command without a name that %j suggests', async (args, command) => {
  const place = placeWith({ 'other/.claude/skills/deploy/SKILL.md': skill('deploy') });
  const { stdout, stderr } = await upskill(place, ['-C', '../other', ...args]);
  expect(stdout + stderr).toContain(`upskill -C ${place.root}/other ${command}\n`);
});

test('no message ends in a command that bypasses shellCommand', () => {
  const source = path.join(REPOSITORY, 'src');
  const bypassing = fs
    .readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .flatMap(
      (name) =>
        fs.readFileSync(path.join(source, name), 'utf8').match(/^(?!\s*(?:\/\/|\/?\*)).*\w: upskill [a-z-].*/gm) ?? [],
    );
  expect(bypassing).toEqual([]);
});

const LONG = "a stranger's skill with a name that is far too long for one line";
const QUOTED = "'a stranger'\\''s skill with a name that is far too long for one line'";

test.each([
  [['doctor', LONG, '--curator'], `upskill fix ${QUOTED}`],
  [['list'], `upskill fix ${QUOTED}`],
  [['why', LONG], `upskill fix ${QUOTED}`],
  [['history', LONG], `upskill snapshot ${QUOTED}`],
  [['list'], 'claude plugin enable a-plugin-with-a-long-name@shop'],
  [['why', 'a-plugin-with-a-long-name'], 'claude plugin enable a-plugin-with-a-long-name@shop'],
  [['trim', '--drop', LONG, '--yes'], 'upskill trim --undo'],
  [['fix', '--yes'], 'upskill fix --undo'],
])('at any width, %j has %s on one line', async (args, command) => {
  for (const COLUMNS of ['30', '47', '80']) {
    const files = {
      [`${SKILLS}/${LONG}/SKILL.md`]: skillText('Issue #1'),
      ...shop({ 'a-plugin-with-a-long-name': { enabled: !command.includes('enable') } }),
    };
    const { stdout } = await upskill(placeWith(files, { env: { COLUMNS } }), args);
    const start = command.split(' ').slice(0, 2).join(' ');
    expect(stdout).toContain(command);
    expect(stdout.split('\n').filter((line) => line.endsWith(start))).toEqual([]);
  }
});

test("a plugin's name is quoted in the git command that release suggests", async () => {
  const author = await trackedAuthor();
  const name = 'k$(touch${IFS}marker)';
  author.commit({
    '.claude-plugin/plugin.json': JSON.stringify({ name, version: '1.0.0' }),
    '.claude-plugin/marketplace.json': JSON.stringify({
      name: 'm',
      owner: { name: 'A' },
      plugins: [{ name, source: './' }],
    }),
    'skills/deploy/SKILL.md': skill('deploy'),
  });
  addBareRemote(author);
  author.git('tag', `${name}--v1.0.0`);
  author.git('commit', '--allow-empty', '--message', 'Later');
  expect((await author.publish('release', '--dry-run')).error.message).toContain(`git tag -d '${name}--v1.0.0'`);
});
