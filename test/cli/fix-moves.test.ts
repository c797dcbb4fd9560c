// What fix looks at before it moves a file.
import path from 'node:path';
import { expect, test } from 'vitest';
import { hook, plugin, SKILLS } from '../support/doctor.js';
import { commitAll, git } from '../support/git.js';
import { CONFIG, skillText, under } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';
import { placeWith, upskillJson } from '../support/upskill.js';

const [GOOD, MISREAD] = [skillText('Works'), skillText('Issue #1')];
const NESTED = { [`${SKILLS}/extra/french/SKILL.md`]: GOOD };
const inPlugin = (files: Tree): Tree => under('project', plugin(files));
const HOOKS = hook('Stop', 'true')['hooks/hooks.json'];

/** The action of each repair, and "skip" for each that is not made. */
async function outcome(place, ...targets: string[]): Promise<string[]> {
  const { repairs, skipped } = await upskillJson(place, ['fix', ...targets, '--yes']);
  return [...repairs.map(({ action }) => action), ...skipped.map(() => 'skip')];
}

test.each<[string, Tree, string[]]>([
  ['nothing refers to it', {}, ['move']],
  ['only its name is used', { [`${CONFIG}/CLAUDE.md`]: 'Use /french, or extra/french-fries.' }, ['move']],
  ['only a transcript has its path', { [`${CONFIG}/projects/a/b.txt`]: 'skills/extra/french' }, ['move']],
  ['CLAUDE.md has its path', { [`${CONFIG}/CLAUDE.md`]: '@skills/extra/french/SKILL.md' }, ['link']],
  [
    'a Windows path leads to it',
    { [`${CONFIG}/settings.json`]: '{"a":"skills\\\\extra\\\\french\\\\a.ps1"}' },
    ['link'],
  ],
  ['a script lists its category', { [`${CONFIG}/hooks/a.sh`]: 'cat ~/.claude/skills/extra/*/SKILL.md' }, ['link']],
  ['it has its own full path', { [`${SKILLS}/extra/french/a.md`]: 'Run ~/.claude/skills/extra/french/a.sh' }, ['link']],
  ['a link leads into it', { [`${CONFIG}/rules/a.md`]: { symlink: '../skills/extra/french/SKILL.md' } }, ['link']],
  ['it reads a file above it', under(`${SKILLS}/extra`, { 'french/a.md': 'See ../a.txt.', 'a.txt': '' }), ['link']],
  ['its category has a README', { [`${SKILLS}/extra/README.md`]: 'By language.' }, ['skip']],
])('a nested skill, when %s', async (_, files, expected) => {
  const place = placeWith({ ...NESTED, ...files });
  expect(await outcome(place)).toEqual(expected);
  expect((await upskillJson(place, ['fix', '--dry-run'])).repairs).toEqual([]);
});

test.each<[string, Tree, string[]]>([
  [
    'a skill that a command reads by path',
    inPlugin({ 'skills/extra/french/SKILL.md': GOOD, 'commands/fr.md': 'Read skills/extra/french/SKILL.md.' }),
    ['skip'],
  ],
  ['a flat file that a script names', inPlugin({ 'skills/core.md': GOOD, 'a.js': "join(dir, 'core.md')" }), ['skip']],
  [
    'a misnamed file that a page links to',
    inPlugin({ 'skills/a/skill.md': GOOD, 'README.md': '[A](skills/a/skill.md)' }),
    ['skip'],
  ],
  ['hooks that a README only names', inPlugin({ 'hooks.json': HOOKS, 'README.md': 'See hooks.json.' }), ['move']],
  [
    "hooks beside another agent's manifest",
    inPlugin({ 'hooks.json': HOOKS, '.codex-plugin/plugin.json': '{}' }),
    ['skip'],
  ],
  ['a data file beside the skills', inPlugin({ 'skills/a/SKILL.md': GOOD, 'skills/core.md': 'Be brief.' }), []],
  ['a shelved skill', { 'project/.claude/skills/archive/old/SKILL.md': GOOD }, []],
  ['a fixture', { 'project/test/fixtures/skills/bad/skill.md': MISREAD }, []],
  ["another agent's files", under('project/.agent/skills', { 'demo.md': GOOD, 'a/SKILL.md': MISREAD }), []],
  ["an unknown agent's flat file", { 'project/.newagent/skills/demo.md': GOOD }, []],
])('fix . on %s', async (_, files, expected) => {
  expect(await outcome(placeWith(files), '.')).toEqual(expected);
});

test.each([
  ['a', { 'project/.codex/skills/a/SKILL.md': MISREAD }, ['edit', 'link']],
  ['.codex/skills', { 'project/.codex/skills/a/SKILL.md': MISREAD }, ['edit', 'link']],
  ['french', { ...NESTED, [`${SKILLS}/extra/README.md`]: '' }, ['link']],
  ['old', { [`${SKILLS}/archive/old/SKILL.md`]: GOOD }, ['move']],
])('what is named is repaired: fix %s', async (target, files, expected) => {
  expect(await outcome(placeWith(files), target)).toEqual(expected);
});

test.each(['submodule', 'worktree'])('a %s is linked into place, and not changed unless named', async (kind) => {
  const place = placeWith({ 'deploy/SKILL.md': MISREAD, [`${CONFIG}/CLAUDE.md`]: '' });
  const [source, config] = [path.join(place.root, 'deploy'), path.join(place.root, CONFIG)];
  const checkout = path.join(config, 'skills/vendor/deploy');
  for (const folder of [source, config]) commitAll(place, folder);
  if (kind === 'worktree') git(place, source, 'worktree', 'add', '--detach', checkout);
  else git(place, config, '-c', 'protocol.file.allow=always', 'submodule', 'add', source, 'skills/vendor/deploy');
  expect(await outcome(place)).toEqual(['link', 'skip']);
  expect(git(place, checkout, 'status', '--porcelain')).toBe('');
  expect(await outcome(place, 'deploy')).toEqual(['edit']);
});
