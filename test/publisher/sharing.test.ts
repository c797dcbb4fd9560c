// entry and pack.
import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { newAuthor, SECRET, skill, trackedAuthor } from '../support/publishing.js';
import { bundledUpskill, upskill } from '../support/upskill.js';

test.each([
  ['git@github.com:acme/demo.git', { source: 'github', repo: 'acme/demo' }],
  ['https://name:password@git.example.com/a/demo.git', { source: 'url', url: 'https://git.example.com/a/demo.git' }],
  ['git@git.example.com:a/b/demo.git', { source: 'url', url: 'https://git.example.com/a/b/demo.git' }],
])('the entry for %s has a source that others can reach', async (remote, source) => {
  const author = await trackedAuthor();
  author.git('remote', 'add', 'origin', remote);
  const { stdout } = await upskill(author.place, ['publish', 'entry']);
  expect(JSON.parse(stdout)).toEqual({
    name: 'demo',
    source,
    description: 'Handles deploy tasks.',
    author: { name: 'Test' },
    license: 'MIT',
  });
});

test('the entry of a plugin in a subfolder, pinned and as Markdown', async () => {
  const author = await trackedAuthor({ '../lint.md': skill('lint') });
  await author.must('scaffold', '../lint.md', '--name', 'lint');
  author.commit({});
  author.git('remote', 'add', 'origin', 'git@github.com:acme/demo.git');
  expect(await author.publish('entry', '--plugin', 'lint', '--pin')).toMatchObject({ error: { code: 'not-released' } });
  author.git('tag', '--message=Release', 'lint--v1.0.0');
  const source = { source: 'git-subdir', url: 'https://github.com/acme/demo.git', path: 'plugins/lint' };
  expect(await author.publish('entry', '--plugin', 'lint', '--pin')).toMatchObject({
    entry: { source: { ...source, ref: 'lint--v1.0.0', sha: author.git('rev-parse', 'HEAD') } },
    markdown: '- [lint](https://github.com/acme/demo/tree/HEAD/plugins/lint) - Handles lint tasks.',
  });
});

test('a pack holds the folder, and is the same whatever the times, the time zone and the clutter', async () => {
  const author = newAuthor({ 'tool/SKILL.md': skill('tool'), 'tool/scripts/é.sh': 'echo' });
  const packed = (name: string) => fs.readFileSync(path.join(author.place.cwd, name));
  expect(await author.must('pack', 'tool')).toMatchObject({ warnings: [] });
  const entries = Object.entries(unzipSync(packed('tool.skill'))).map(([name, bytes]) => [
    name,
    Buffer.from(bytes).toString(),
  ]);
  expect(entries).toEqual([
    ['tool/SKILL.md', skill('tool')],
    ['tool/scripts/é.sh', 'echo'],
  ]);

  author.write({ 'tool/.DS_Store': '', 'tool/.env': 'A=1' });
  fs.utimesSync(path.join(author.place.cwd, 'tool/SKILL.md'), 1e9, 1e9);
  const place = { ...author.place, env: { ...author.place.env, TZ: 'Pacific/Auckland' } };
  await bundledUpskill(place, ['-C', 'tool', 'publish', 'pack', '--out', 'again.zip', '--yes']);
  expect(packed('tool/again.zip')).toEqual(packed('tool.skill'));
  expect(await author.must('pack', '-C', 'tool', '--out', 'again.zip')).toMatchObject({ steps: [] });
});

test("pack takes a plugin's skills, warns of what claude.ai refuses, and stops at a key or another's file", async () => {
  const author = await trackedAuthor({
    'skills/odd/SKILL.md': skill('odd', 'Go.', 'argument-hint: x'),
    'notes.zip': 'mine',
  });
  expect(await author.must('pack', '--out', 'dist')).toMatchObject({
    packs: [{ skill: 'deploy' }, { skill: 'odd' }],
    warnings: [{ code: 'spec-unknown-field' }],
  });
  expect(await author.publish('pack', 'odd', '--out', 'notes.zip', '--yes')).toMatchObject({
    error: { code: 'would-overwrite' },
  });
  author.write({ 'skills/odd/key': SECRET });
  expect(await author.publish('pack', 'odd', '--yes')).toMatchObject({ code: 1, error: { code: 'secret' } });
  expect(author.has('odd.skill')).toBe(false);
});
