import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { sectionOf, withSection } from '../../src/publisher/versions/notes.js';
import { type Author, addHook, skill, trackedAuthor } from '../support/publishing.js';
import type { Tree } from '../support/tree.js';
import { upskill } from '../support/upskill.js';

const MANIFEST = '.claude-plugin/plugin.json';
const CATALOGUE = '.claude-plugin/marketplace.json';
const DEPLOY = 'skills/deploy/SKILL.md';
const BODY = 'Build it.\nTest it.\nShip it.';
const deploy = (...fields: string[]): Tree => ({ [DEPLOY]: skill('deploy', BODY, ...fields) });
const HINT = 'argument-hint: <env>';

async function released(files: Tree = {}): Promise<Author> {
  const author = await trackedAuthor({ ...deploy(HINT), 'agents/critic.md': 'Criticise.\n', ...files });
  author.git('tag', 'v1.0.0');
  return author;
}

test.each<[string, Tree, string[], string, string]>([
  ['a skill removed', {}, ['skills/deploy'], '2.0.0', '/demo:deploy is removed.'],
  [
    'a skill renamed',
    { 'skills/ship/SKILL.md': skill('ship', BODY) },
    ['skills/deploy'],
    '2.0.0',
    '/demo:deploy is renamed to /demo:ship.',
  ],
  ['a skill that no longer loads', { 'skills/deploy/skill.txt': 'x' }, [DEPLOY], '2.0.0', '/demo:deploy is removed.'],
  [
    'manual only',
    deploy(HINT, 'disable-model-invocation: true'),
    [],
    '2.0.0',
    '/demo:deploy can no longer be invoked by Claude.',
  ],
  [
    'no longer a command',
    deploy(HINT, 'user-invocable: false'),
    [],
    '2.0.0',
    '/demo:deploy can no longer be typed as a command.',
  ],
  ['a new required argument', deploy(`${HINT} <tag>`), [], '2.0.0', '/demo:deploy now takes <env> <tag>.'],
  ['held back by paths', deploy(HINT, 'paths: src/**'), [], '2.0.0', '/demo:deploy now applies to src/**.'],
  ['an agent removed', {}, ['agents'], '2.0.0', 'The critic agent is removed.'],
  ['a new optional argument', deploy(`${HINT} [tag]`), [], '1.1.0', '/demo:deploy now takes <env> [tag].'],
  ['a new skill', { 'skills/undo/SKILL.md': skill('undo') }, [], '1.1.0', '/demo:undo is new: Handles undo tasks.'],
  ['a new command', { 'commands/go.md': 'Go.\n' }, [], '1.1.0', '/demo:go is new.'],
  ['a new tool', deploy(HINT, 'allowed-tools: Read'), [], '1.1.0', '/demo:deploy may now use Read unasked.'],
  ['a new script', { 'skills/deploy/scripts/a.py': '' }, [], '1.1.0', '/demo:deploy has new scripts: scripts/a.py.'],
  ['a new hook', { 'hooks/hooks.json': '{"hooks":{"Stop":[]}}' }, [], '1.1.0', 'The Stop hook is new.'],
  ['a new server', { '.mcp.json': '{"mcpServers":{"db":{"command":"db"}}}' }, [], '1.1.0', 'The db MCP server is new.'],
  ['wording', { [DEPLOY]: skill('deploy', 'Reworded.', HINT) }, [], '1.0.1', '/demo:deploy: updated instructions.'],
  ['a reference', { 'skills/deploy/faq.md': 'Why?' }, [], '1.0.1', '/demo:deploy: updated faq.md.'],
])('%s', async (_, files, removed, version, reason) => {
  const author = await released();
  if (removed.length > 0) author.git('rm', '-r', ...removed);
  author.commit(files);
  expect(await author.publish('bump', '--dry-run')).toMatchObject({ from: '1.0.0', version, reasons: [reason] });
});

test('with only the README changed, or run twice, it does nothing', async () => {
  const author = await released();
  author.commit({ 'README.md': 'Better\n' });
  expect(await author.must('bump')).toMatchObject({ version: '1.0.0', suggested: null, steps: [] });
  author.commit({ 'skills/undo/SKILL.md': skill('undo') });
  expect(await author.must('bump')).toMatchObject({ version: '1.1.0', applied: true });
  expect(await author.must('bump')).toMatchObject({ version: '1.1.0', steps: [] });
  expect(await author.must('bump', '1.1.0')).toMatchObject({ steps: [] });
});

test('whatever fails the check for want of a bump gets one', async () => {
  const author = await released({ 'tool.json': '{"version":"1"}' });
  author.commit({ 'tool.json': '{"version":"2"}' });
  expect(await author.must('bump')).toMatchObject({ version: '1.0.1' });
  author.git('tag', 'v1.5.0');
  expect(await author.must('bump')).toMatchObject({ from: '1.0.1', version: '1.5.1' });
});

test('levels, prereleases and exact versions', async () => {
  const author = await released();
  author.commit({ 'skills/undo/SKILL.md': skill('undo') });
  const versions = [];
  for (const level of ['prerelease', 'prerelease', 'minor', 'patch', 'major', 'v3.1.4'])
    versions.push((await author.must('bump', level)).version);
  expect(versions).toEqual(['1.1.0-rc.0', '1.1.0-rc.1', '1.1.0', '1.1.1', '2.0.0', '3.1.4']);
});

test('every place gets the version and keeps its layout, and only those files are committed', async () => {
  const author = await released();
  const places = (version: string) => ({
    [MANIFEST]: `\uFEFF{\r\n\t"name":"demo",   "version" : "${version}"\r\n}`,
    [CATALOGUE]: `{"name":"demo","owner":{"name":"A"},"metadata":{"version":"7.0.0"},"plugins":[{"name":"far","version":"1.0.0","source":{"source":"github","repo":"a/b"}},{"name":"demo","version":"${version}","source":"./"}]}`,
    'package.json': `{\n    "dependencies": { "version": "1.0.0" },\n    "version": "${version}"\n}\n`,
    'package-lock.json': `{"version":"${version}","packages":{"":{"version":"${version}"},"a":{"version":"1.0.0"}}}`,
    '.codex-plugin/plugin.json': `{"version":"${version}"}`,
  });
  author.commit(places('1.0.0'));
  author.write({ 'staged.txt': 'x', [DEPLOY]: skill('deploy', 'Draft.') });
  author.git('add', 'staged.txt');
  expect(await author.must('bump', 'minor')).toMatchObject({ warnings: [{ code: 'uncommitted' }] });
  expect(Object.keys(places('')).map(author.read)).toEqual(Object.values(places('1.1.0')));
  expect(author.git('show', '--name-only', '--format=').split('\n').sort()).toEqual(
    [...Object.keys(places('')), 'RELEASE-NOTES.md'].sort(),
  );
  expect(author.git('status', '--short')).toBe(`M ${DEPLOY}\nA  staged.txt`);
});

test('the notes have a section for each kind of change', async () => {
  const author = await released({ 'skills/lint/SKILL.md': skill('lint') });
  author.commit({ [DEPLOY]: skill('deploy', 'Wait.', HINT) }, 'fix(deploy): wait for <the> check');
  author.git('rm', '-r', 'agents');
  author.commit({ 'skills/undo/SKILL.md': skill('undo', 'Undo.'), 'skills/lint/SKILL.md': skill('lint', 'Lint.') });
  expect((await author.must('bump')).notes.split('\n\n')).toEqual([
    '### Added',
    '- `/demo:undo` is new: Handles undo tasks.',
    '### Changed',
    '- `/demo:lint`: updated instructions.',
    '### Fixed',
    '- Wait for \\<the\\> check',
    '### Removed',
    '- The `critic` agent is removed.',
  ]);
});

test('a commit hook runs, and if it refuses, all is put back', async () => {
  const author = await released();
  const hook = addHook(path.join(author.place.cwd, '.git'), 'pre-commit', 'echo "lint failed" >&2; exit 1');
  expect(await author.publish('bump', 'minor', '--yes')).toMatchObject({
    code: 1,
    error: { message: expect.stringContaining('lint failed') },
  });
  expect(author.git('status', '--short')).toBe('');
  fs.rmSync(hook);
  expect(await author.must('bump', 'minor')).toMatchObject({ version: '1.1.0' });
});

test('notes that are written while the question is open are kept', async () => {
  const author = await released();
  const confirm = async () => {
    author.write({ 'RELEASE-NOTES.md': '## 1.1.0\n\nMine.\n' });
    return true;
  };
  expect(await upskill(author.place, ['publish', 'bump', 'minor'], { confirm })).toMatchObject({ code: 2 });
  expect(await author.must('bump', 'minor')).toMatchObject({ version: '1.1.0', notes: 'Mine.' });
  expect(author.git('status', '--short')).toBe('');
});

test('a bump that wrote its files and did not commit is finished, not repeated', async () => {
  const author = await released();
  await author.must('bump', 'minor');
  author.git('reset', 'HEAD~');
  expect(await author.must('bump', 'minor')).toMatchObject({ version: '1.1.0' });
  expect(author.read('RELEASE-NOTES.md').match(/^## /gm)).toHaveLength(2);
  expect(author.git('status', '--short')).toBe('');
});

test.each<[string, string, (author: Author) => unknown]>([
  ['usage', 'huge', () => {}],
  ['version-too-low', '0.9.0', () => {}],
  ['tag-exists', '1.0.0', (author) => author.commit(deploy())],
  ['detached-head', 'patch', (author) => author.git('switch', '--detach')],
  ['no-identity', 'patch', (author) => author.write({ '../home/.gitconfig': '' })],
  ['dirty-tree', 'patch', (author) => author.write({ [MANIFEST]: author.read(MANIFEST).replace('Handles', 'Does') })],
  [
    'unreadable',
    'patch',
    (author) =>
      author.commit({ 'RELEASE-NOTES.md': { base64: Buffer.from('\uFEFF# Notes', 'utf16le').toString('base64') } }),
  ],
])('%s stops a bump to %s before anything changes', async (code, level, prepare) => {
  const author = await released();
  prepare(author);
  const state = () => [author.git('rev-parse', 'HEAD'), author.git('diff')];
  const before = state();
  expect(await author.publish('bump', level, '--yes')).toMatchObject({ code: 2, error: { code } });
  expect(state()).toEqual(before);
});

describe('a new section', () => {
  const request = { version: '1.1.0', prefix: '', draft: '- New', now: Date.UTC(2026, 2, 1) };
  test.each([
    [
      '# Log\r\n\r\n## v1.0.0 (2025-01-01)\r\nOld',
      '# Log\r\n\r\n## v1.1.0 (2026-03-01)\r\n\r\n- New\r\n\r\n## v1.0.0 (2025-01-01)\r\nOld',
      '- New',
    ],
    [
      '## [Unreleased]\n\n- Mine\n\n## [1.0.0] - 2025-01-01\n',
      '## [Unreleased]\n\n## [1.1.0] - 2026-03-01\n\n- Mine\n\n## [1.0.0] - 2025-01-01\n',
      '- Mine',
    ],
    ['# Log\n```\n## 1.1.0\nx\n```\n', '# Log\n```\n## 1.1.0\nx\n```\n\n## 1.1.0 - 2026-03-01\n\n- New\n', '- New'],
    ['### 1.1.0-rc.0\nOld\n', '## 1.1.0 - 2026-03-01\n\n- New\n\n### 1.1.0-rc.0\nOld\n', '- New'],
    ['# Log  \r## 1.0.0\rOld', '# Log  \r\r## 1.1.0 - 2026-03-01\r\r- New\r\r## 1.0.0\rOld', '- New'],
    ['## 1.1.0\n\n## 11.1.0\nOld\n', '## 1.1.0\n\n- New\n\n## 11.1.0\nOld\n', '- New'],
  ])('fits into %j', (before, after, section) => {
    expect(sectionOf(before, '1.1.0', '')).toBeUndefined();
    expect(withSection(before, request)).toBe(after);
    expect(sectionOf(after, '1.1.0', '')).toBe(section);
  });
});

test('the notes of a final version cover its prereleases', async () => {
  const author = await released();
  author.commit({ 'skills/ship/SKILL.md': skill('ship') });
  const { version } = await author.must('bump', 'prerelease');
  author.git('tag', `v${version}`);
  expect((await upskill(author.place, ['publish', 'bump'])).stdout).toMatch(
    /final:\s+upskill\s+publish\s+bump\s+1\.1\.0/,
  );
  expect((await author.must('bump', '1.1.0')).notes).toContain('/demo:ship');
});
