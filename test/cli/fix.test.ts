import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EDITS, edited } from '../../src/doctor/fix/edits.js';
import { parseFrontmatter } from '../../src/skill/frontmatter.js';
import { runSession } from '../host/claude-code.js';
import { hook, plugin, SKILLS } from '../support/doctor.js';
import { CONFIG, shop, skillText, under } from '../support/plugins.js';
import type { Tree } from '../support/tree.js';
import { placeWith, upskill, upskillJson, verdictsIn } from '../support/upskill.js';

const encoded = (text: string, encoding: BufferEncoding) => ({
  base64: Buffer.from(text, encoding).toString('base64'),
});

/** Every file, link and folder below the root, upskill's own store aside. */
function disk({ root }): Record<string, string> {
  const read = (folder: string): [string, string][] =>
    fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const file = path.join(folder, entry.name);
      const name = path.relative(root, file);
      if (entry.isDirectory()) return name === `${CONFIG}/upskill` ? [] : [[name, 'folder'], ...read(file)];
      return [[name, entry.isSymbolicLink() ? fs.readlinkSync(file) : fs.readFileSync(file, 'latin1')]];
    });
  return Object.fromEntries(read(root));
}

const BROKEN: Tree = under(SKILLS, {
  'comment/SKILL.md': skillText('Fixes issue #12 today'),
  'dashes/SKILL.md': skillText('Before --- after', 'model: inherit'),
  'guarded/SKILL.md': skillText('"Deploy" to production', 'disable-model-invocation: true'),
  'indented/SKILL.md': skillText('Deploys', '  disable-model-invocation: true'),
  'long-dashes/SKILL.md': skillText('Deploys', 'disable\u2011model\u2011invocation: true').replaceAll('---', '—'),
  'wide/skill.md': encoded(`\uFEFF${skillText("'It's wide'")}`, 'utf16le'),
  'western/SKILL.md': encoded(skillText('Caf\xe9 \x93menu\x94'), 'latin1'),
  'mac/SKILL.md': skillText('Old line ends').replaceAll('\n', '\r'),
  'late/SKILL.md': `\n${skillText('Starts late')}`,
  'typo/SKILL.md': skillText('Typo', 'when-to-use: when asked'),
  'flat.md': skillText('Flat'),
  'group/nested/SKILL.md': skillText('Nested'),
  'group/nested/notes.md': 'Notes',
  'twice/twice/SKILL.md': skillText('Unpacked twice'),
  'clone/.git/HEAD': '',
  'clone/skills/cloned/SKILL.md': skillText('In a clone'),
});

test('after fix, the real Claude Code sends what the authors meant', async () => {
  const place = placeWith(BROKEN);
  expect((await upskill(place, ['fix', '--yes'])).code).toBe(0);
  const { listing, commands } = await runSession(place);
  expect(listing.slice(0, 11).map(([, entry]) => entry)).toEqual([
    '- cloned: In a clone',
    '- comment: Fixes issue #12 today',
    '- dashes: Before --- after',
    '- flat: Flat',
    '- late: Starts late',
    '- mac: Old line ends',
    '- nested: Nested',
    '- twice: Unpacked twice',
    '- typo: Typo - when asked',
    '- western: Café “menu”',
    "- wide: It's wide",
  ]);
  expect(commands).toEqual(expect.arrayContaining(['guarded', 'indented', 'long-dashes']));
  expect((await upskillJson(place, ['fix', '--dry-run'])).repairs).toEqual([]);
});

test('--undo restores every byte, name and folder, once', async () => {
  const place = placeWith(BROKEN);
  const before = disk(place);
  await upskill(place, ['fix', '--yes']);
  const fixed = disk(place);
  expect(fixed).not.toEqual(before);
  await upskill(place, ['fix', '--undo', '--dry-run']);
  expect(disk(place)).toEqual(fixed);
  expect((await upskill(place, ['fix', '--undo', '--yes'])).code).toBe(0);
  expect(disk(place)).toEqual(before);
  expect((await upskill(place, ['fix', '--undo', '--yes'])).stdout).toBe('There is no fix to undo.\n');
});

test('--undo can be for one skill, and refuses to lose an edit made since', async () => {
  const place = placeWith(BROKEN);
  await upskill(place, ['fix', '--yes']);
  fs.appendFileSync(path.join(place.root, SKILLS, 'comment/SKILL.md'), 'More.');
  const edit = disk(place);
  expect(await upskill(place, ['fix', '--undo', '--yes'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('has been edited since'),
  });
  expect(disk(place)).toEqual(edit);
  await upskill(place, ['fix', 'flat', '--undo', '--yes']);
  expect(await verdictsIn(place, ['--status', 'ignored'])).toEqual(['flat ignored flat-file']);
});

test.each([
  [['--dry-run'], 0],
  [[], 2],
])('with %j and no terminal it shows the diff and changes nothing', async (flags, code) => {
  const place = placeWith(BROKEN);
  const before = disk(place);
  const result = await upskill(place, ['fix', 'comment', ...flags]);
  expect(result.code).toBe(code);
  expect(result.stdout).toContain('  - description: Fixes issue #12 today\n  + description: "Fixes issue #12 today"\n');
  expect(disk(place)).toEqual(before);
  expect(fs.existsSync(path.join(place.root, CONFIG, 'upskill'))).toBe(false);
});

test('each change is asked for on its own, and --only picks a kind', async () => {
  const place = placeWith(BROKEN);
  const answers = [true, false, true];
  const { stdout } = await upskill(place, ['fix', 'wide', '--json'], { confirm: async () => answers.shift() ?? false });
  expect(JSON.parse(stdout).repairs.map(({ kind, applied }) => `${kind} ${applied}`)).toEqual([
    'encoding true',
    'quoting false',
    'file-name true',
  ]);
  expect(disk(place)[`${SKILLS}/wide/SKILL.md`]).toBe(skillText("'It's wide'"));
  expect((await upskillJson(place, ['fix', '--only', 'flat-file', '--yes'])).repairs).toMatchObject([
    { id: 'flat', applied: true },
  ]);
});

test('a file that changes while the question is open is left alone', async () => {
  const place = placeWith(BROKEN);
  const file = path.join(place.root, SKILLS, 'comment/SKILL.md');
  const confirm = async () => {
    fs.writeFileSync(file, 'Rewritten');
    return true;
  };
  expect(await upskill(place, ['fix', 'comment'], { confirm })).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('has changed since'),
  });
  expect(fs.readFileSync(file, 'utf8')).toBe('Rewritten');
});

test("a plugin's misplaced parts move, and a linked file stays linked with its mode", async () => {
  const place = placeWith({
    ...under(
      'project/kit',
      plugin({
        '.claude-plugin/skills/a/SKILL.md': skillText('A'),
        'hooks.json': hook('Stop', 'true')['hooks/hooks.json'],
      }),
    ),
    'dotfiles/b.md': skillText('Issue #1'),
    [`${SKILLS}/b/SKILL.md`]: { symlink: '../../../../dotfiles/b.md' },
  });
  fs.chmodSync(path.join(place.root, 'dotfiles/b.md'), 0o640);
  await upskill(place, ['fix', 'kit', 'b', '--yes']);
  expect(disk(place)).toMatchObject({
    'project/kit/skills/a/SKILL.md': skillText('A'),
    'project/kit/hooks/hooks.json': expect.stringContaining('Stop'),
    'dotfiles/b.md': skillText('"Issue #1"'),
    [`${SKILLS}/b/SKILL.md`]: '../../../../dotfiles/b.md',
  });
  expect(fs.statSync(path.join(place.root, 'dotfiles/b.md')).mode & 0o777).toBe(0o640);
});

test.each<[string, Tree, string[], number]>([
  ["an installed plugin's copy", shop({ kit: { files: { 'skills/a/SKILL.md': skillText('Issue #1') } } }), ['kit'], 2],
  [
    'that copy, by path',
    shop({ kit: { files: { 'skills/a/SKILL.md': skillText('Issue #1') } } }),
    ['~/.claude/plugins/cache'],
    2,
  ],
  ['that copy, with no target', shop({ kit: { files: { 'skills/a/SKILL.md': skillText('Issue #1') } } }), [], 0],
  ['a flat file whose folder is taken', under(SKILLS, { 'a.md': skillText('A'), 'a/SKILL.md': skillText('B') }), [], 0],
  [
    'a flat file that would hide a command',
    { [`${SKILLS}/a.md`]: skillText('A'), [`${CONFIG}/commands/a.md`]: 'B' },
    [],
    0,
  ],
  ["another agent's skill that was not named", { 'home/.codex/skills/a/SKILL.md': skillText('A') }, [], 0],
  [
    'a code page that it cannot tell',
    { [`${SKILLS}/a/SKILL.md`]: encoded(skillText('\xcf\xf0\xe8\xe2\xe5\xf2'), 'latin1') },
    [],
    0,
  ],
  ['a repository', {}, ['example/poems'], 2],
])('it leaves alone %s', async (_, files, targets, code) => {
  const place = placeWith(files);
  const before = disk(place);
  expect((await upskill(place, ['fix', ...targets, '--yes'])).code).toBe(code);
  expect(disk(place)).toEqual(before);
});

describe('quoting', () => {
  const quote = (text: string) =>
    edited(EDITS.filter(({ kind }) => kind === 'quoting')[0], Buffer.from(text))?.toString() ?? text;

  test.each([
    ['description: "a "b" c"', 'description: "a \\"b\\" c"'],
    ['description: "a" or "b"', 'description: "\\"a\\" or \\"b\\""'],
    ['description: Use when: a\n  or b', 'description: "Use when: a or b"'],
    ['description: >\n  a --- b', 'description: "a -\\x2d- b\\n"'],
    ['description: [draft] notes', 'description: "[draft] notes"'],
    ['metadata:\n\tnote: a: b', 'metadata:\n  note: "a: b"'],
    [
      'description: a: b\n\n# Why\nuser-invocable: true # keep',
      'description: "a: b"\n\n# Why\nuser-invocable: true # keep',
    ],
  ])('%j', (before, after) => {
    const whole = (fields: string) => `\uFEFF---\nname: a\n${fields}\nallowed-tools: [Read]  \n---\nBody: # kept`;
    expect(quote(whole(before))).toBe(whole(after));
    if (!before.includes('>'))
      expect(quote(whole(before).replaceAll('\n', '\r\n'))).toBe(whole(after).replaceAll('\n', '\r\n'));
  });

  test('any one-line description reads as written afterwards, and nothing else changes', () => {
    const pieces = fc.array(
      fc.constantFrom('a', ' b', ': ', ' #', '---', '"', "'", '\\', '[', '}', '*', '&', 'é', '%', '`', ','),
      { maxLength: 8 },
    );
    fc.assert(
      fc.property(pieces, (parts) => {
        const description = `Use${parts.join('')}.`;
        const result = quote(skillText(description, 'disable-model-invocation: true'));
        expect(parseFrontmatter(result)).toMatchObject({
          state: 'parsed',
          fields: { description, 'disable-model-invocation': true },
        });
        expect(result.replace(/^description: .*/m, '')).toBe('---\n\ndisable-model-invocation: true\n---\nBody.\n');
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

test('a move that would break a link is not made, and the doctor offers fix only where it helps', async () => {
  const place = placeWith(
    under(SKILLS, {
      'flat.md': `${skillText('Flat')}See [the guide](shared/guide.txt).`,
      'shared/guide.txt': '',
      'ruled/SKILL.md': skillText('Ruled', '# --- flags ---', 'model: inherit'),
    }),
  );
  expect(await upskillJson(place, ['fix', 'flat', '--dry-run'])).toMatchObject({
    repairs: [],
    skipped: [{ reason: expect.stringContaining('shared/guide.txt') }],
  });
  const [{ findings }] = (await upskillJson(place, ['doctor', 'ruled'])).reports;
  expect(findings[0]).toMatchObject({ severity: 'critical', fix: expect.not.stringContaining('upskill fix') });
});
