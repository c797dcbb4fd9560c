// Files as editors save them: the clean file's result, or a message that names the cause.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { graded, plugin, reportsOn } from '../support/doctor.js';
import { CONFIG, skillText } from '../support/plugins.js';
import { newAuthor } from '../support/publishing.js';
import type { TreeFile } from '../support/tree.js';
import { placeWith, unwrapped, upskill, upskillJson } from '../support/upskill.js';

const inLatin1 = (text: string): TreeFile => ({ base64: Buffer.from(text, 'latin1').toString('base64') });
const inUtf16 = (text: string): TreeFile => ({ base64: Buffer.from(`\uFEFF${text}`, 'utf16le').toString('base64') });
const asJson = (value: object): string => JSON.stringify(value, null, 2);
const TEA = { [`${CONFIG}/skills/thé/SKILL.md`]: skillText('Use when asked for tea.') };

test.each([
  ['audit', 'project/CLAUDE.md', inUtf16('Use pnpm.'), 'is saved as UTF-16'],
  ['audit', 'project/CLAUDE.md', inLatin1('Use pnpm.\nCafé.'), 'is not saved as UTF-8, as line 2 shows'],
  ['audit', `${CONFIG}/skills/a/SKILL.md`, inUtf16(skillText('A')), 'is saved as UTF-16'],
  ['list', `${CONFIG}/settings.json`, inLatin1(asJson({ skillOverrides: { thé: 'off' } })), 'as line 3 shows'],
])('%s names %s, which Claude Code misreads (%#)', async (command, name, content, cause) => {
  const place = placeWith({ ...TEA, [name]: content });
  expect((await upskillJson(place, [command])).problems).toMatchObject([
    { code: 'wrong-encoding', path: `${place.root}/${name}`, message: expect.stringContaining(cause) },
  ]);
});

test('settings in UTF-16 are read, and are no problem', async () => {
  const place = placeWith({ ...TEA, [`${CONFIG}/settings.json`]: inUtf16(asJson({ skillOverrides: { thé: 'off' } })) });
  expect(await upskillJson(place)).toMatchObject({ skills: [{ status: 'off' }], problems: [] });
});

test.each([
  ['plugin.json', { name: 'haiku', description: 'Café' }],
  ['marketplace.json', { name: 'shop', owner: { name: 'Équipe' }, plugins: [] }],
])('the doctor names a %s in Windows-1252', async (name, content) => {
  const reports = await reportsOn(plugin({ [`.claude-plugin/${name}`]: inLatin1(asJson(content)) }), '--curator');
  expect(graded(reports)).toContain('wrong-encoding medium');
});

test('an ignore list matches an accented name however it is composed, and is refused in Windows-1252', async () => {
  const list = asJson({ version: 1, ignore: [{ rule: 'no-version', skill: 'thé' }] });
  const withList = (content: TreeFile) => placeWith({ ...TEA, [`${CONFIG}/upskill/ignore.json`]: content });
  const { reports } = await upskillJson(withList(list.normalize('NFD')), ['doctor']);
  expect(reports[0].ignored).toMatchObject([{ rule: 'no-version' }]);
  expect(await upskill(withList(inLatin1(list)), ['doctor'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('is not saved as UTF-8'),
  });
});

test('a state file in Windows-1252 keeps its settings, and is set aside before it is rewritten', async () => {
  const state = inLatin1(asJson({ nudgeConfig: { intervalSessions: 7 }, pinnedPlugins: { 'café/kit': {} } }));
  const place = placeWith({ [`${CONFIG}/upskill-state.json`]: state });
  expect(unwrapped((await upskill(place, ['nudge', 'off', '--yes'])).stderr)).toContain('is not saved as UTF-8');
  expect(fs.readdirSync(`${place.root}/${CONFIG}`)).toContainEqual(expect.stringContaining('.damaged-'));
  expect((await upskillJson(place, ['nudge'])).nudge).toMatchObject({ enabled: false, intervalSessions: 7 });
});

test.each([inLatin1, inUtf16])("a plugin's README gets the words of a skill that is saved %o", async (save) => {
  const author = newAuthor({ 'skills/menu/SKILL.md': save(skillText('Writes the café menu.')) });
  const { warnings } = await author.must('scaffold', '--name', 'demo', '--description', 'Menus');
  expect(author.read('README.md')).toContain('Writes the café menu.');
  expect(warnings.filter(({ code }) => code === 'skill-fault')).toHaveLength(1);
});
