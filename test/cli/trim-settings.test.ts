// How trim writes settings files, and how --undo takes it back.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { SETTINGS, skillsIn } from '../support/crowded.js';
import { CONFIG, shop } from '../support/plugins.js';
import type { Place } from '../support/scenario.js';
import type { Tree } from '../support/tree.js';
import { placeWith, unwrapped, upskill, upskillJson, verdictsIn } from '../support/upskill.js';

const LOCAL = 'project/.claude/settings.local.json';
const RECORDS = `${CONFIG}/upskill/snapshots/records`;
const TEXT = '{\n  "permissions": { "allow": ["Read", "Grep"] },\n  "note": "café",\n  "ratio": 1.50\n}\n';
const TRIMMED = TEXT.replace('1.50', '1.50,\n  "skillOverrides": {\n    "a": "off"\n  }');

const placeOf = (files: Tree = {}) => placeWith({ ...skillsIn(`${CONFIG}/skills`, ['a', 'b']), ...files });
const bytesOf = (place: Place, file = SETTINGS) => fs.readFileSync(path.join(place.root, file));
const drop = (place: Place, ...names: string[]) =>
  upskill(place, ['trim', '--yes', ...names.flatMap((name) => ['--drop', name])]);
const undo = (place: Place) => upskill(place, ['trim', '--undo', '--yes']);

function change(place: Place, file: string, edit: (content) => void): void {
  const content = JSON.parse(bytesOf(place, file).toString());
  edit(content);
  fs.writeFileSync(path.join(place.root, file), JSON.stringify(content, null, 2));
}

test.each<[string, (text: string) => Buffer]>([
  ['plain text', (text) => Buffer.from(text)],
  ['a byte-order mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['tabs', (text) => Buffer.from(text.replaceAll('  ', '\t'))],
  ['no last newline', (text) => Buffer.from(text.trimEnd())],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
])('a file with %s keeps its form, and comes back byte for byte', async (_, saved) => {
  const place = placeOf({ [SETTINGS]: { base64: saved(TEXT).toString('base64') } });
  await drop(place, 'a');
  expect(bytesOf(place)).toEqual(saved(TRIMMED));
  await undo(place);
  expect(bytesOf(place)).toEqual(saved(TEXT));
});

test('a link is written through, and the file keeps its mode', async () => {
  const place = placeOf({ 'dotfiles/claude.json': TEXT, [SETTINGS]: { symlink: '../../dotfiles/claude.json' } });
  const target = path.join(place.root, 'dotfiles/claude.json');
  fs.chmodSync(target, 0o600);
  await drop(place, 'a');
  expect([fs.readFileSync(target, 'utf8'), fs.statSync(target).mode & 0o777]).toEqual([TRIMMED, 0o600]);
  await undo(place);
  expect(fs.lstatSync(path.join(place.root, SETTINGS)).isSymbolicLink()).toBe(true);
  expect(fs.readFileSync(target, 'utf8')).toBe(TEXT);
});

test('a missing file is made and removed again, and an empty one is filled and emptied', async () => {
  const place = placeOf({ ...skillsIn('project/.claude/skills', ['ours']), [SETTINGS]: '' });
  await drop(place, 'a', 'ours');
  expect(await verdictsIn(place)).toEqual(['a off override-off', 'b listed', 'ours off override-off']);
  await undo(place);
  expect([bytesOf(place).length, fs.existsSync(path.join(place.root, LOCAL))]).toEqual([0, false]);
});

test.each([
  ['{"a": 1,}', 'a trailing comma on line 1'],
  ['// mine\n{}', 'a comment on line 1'],
  ['[]', 'must be an object'],
  ['{"skillOverrides": {"b": false}}', 'skillOverrides.b is false'],
  ['{"note": "caf\xe9"}', 'is not valid UTF-8'],
])('%j is never written, and nor is any other file', async (text, cause) => {
  const bytes = Buffer.from(text, 'latin1');
  const place = placeOf({
    ...skillsIn('project/.claude/skills', ['ours']),
    [SETTINGS]: { base64: bytes.toString('base64') },
  });
  const { code, stderr } = await drop(place, 'ours', 'a');
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect([bytesOf(place), fs.existsSync(path.join(place.root, LOCAL))]).toEqual([bytes, false]);
});

test('a file that is saved while the question is open is left alone', async () => {
  const place = placeOf({ [SETTINGS]: TEXT });
  const confirm = async () => {
    fs.writeFileSync(path.join(place.root, SETTINGS), '{"model":"haiku"}');
    return true;
  };
  const { code, stderr } = await upskill(place, ['trim', '--drop', 'a'], { confirm });
  expect([code, stderr]).toEqual([1, expect.stringContaining('has changed since the plan was made')]);
  expect(bytesOf(place).toString()).toBe('{"model":"haiku"}');
});

test('when the second file cannot be written, the first is put back', async () => {
  const place = placeOf({ [SETTINGS]: TEXT, ...skillsIn('project/.claude/skills', ['ours']) });
  const confirm = async () => {
    fs.rmSync(path.join(place.cwd, '.claude'), { recursive: true });
    fs.writeFileSync(path.join(place.cwd, '.claude'), 'A file where the folder was');
    return true;
  };
  const { code, stderr } = await upskill(place, ['trim', '--drop', 'a', '--drop', 'ours'], { confirm });
  expect([code, stderr, bytesOf(place).toString()]).toEqual([1, expect.stringContaining('cannot be written'), TEXT]);
  expect((await undo(place)).stderr).toContain('no trim to undo');
});

test('undo keeps what has changed since', async () => {
  const place = placeOf(shop({ kit: {} }));
  await drop(place, 'a', 'b', 'kit');
  change(place, SETTINGS, (settings) => {
    settings.model = 'haiku';
    settings.skillOverrides.b = 'name-only';
    settings.enabledPlugins['new@shop'] = false;
  });
  expect(unwrapped((await undo(place)).stdout)).toContain('left as they are: skillOverrides.b ("name-only")');
  expect(JSON.parse(bytesOf(place).toString())).toEqual({
    enabledPlugins: { 'kit@shop': true, 'new@shop': false },
    skillOverrides: { b: 'name-only' },
    model: 'haiku',
  });
});

test('each undo takes back one trim, newest first, and needs approval', async () => {
  const place = placeOf({ [SETTINGS]: TEXT });
  await drop(place, 'a');
  await drop(place, 'b');
  expect((await upskill(place, ['trim', '--undo'])).code).toBe(2);
  expect(await upskillJson(place, ['trim', '--undo', '--dry-run'])).toMatchObject({
    applied: false,
    changes: [{ key: ['skillOverrides', 'b'], before: 'off', after: null }],
  });
  await undo(place);
  expect(bytesOf(place).toString()).toBe(TRIMMED);
  await undo(place);
  expect(bytesOf(place).toString()).toBe(TEXT);
  expect((await undo(place)).code).toBe(2);
});

test('undo does without the stored copy, but not without a record that it understands', async () => {
  const place = placeOf({ [SETTINGS]: TEXT });
  await drop(place, 'a');
  const record = path.join(RECORDS, fs.readdirSync(path.join(place.root, RECORDS))[0]);
  change(place, record, ({ details }) => Object.assign(details, { version: 2 }));
  expect((await undo(place)).stderr).toContain('was written by a newer upskill');
  change(place, record, ({ details }) => Object.assign(details, { version: 1 }));
  fs.rmSync(path.join(place.root, RECORDS, '../objects'), { recursive: true });
  await undo(place);
  expect(bytesOf(place).toString()).toBe(TEXT);
});

test('undo waits until a file that was broken since is mended', async () => {
  const place = placeOf({ [SETTINGS]: TEXT });
  await drop(place, 'a');
  fs.writeFileSync(path.join(place.root, SETTINGS), `${TRIMMED}}`);
  expect([(await undo(place)).code, bytesOf(place).toString()]).toEqual([2, `${TRIMMED}}`]);
  fs.writeFileSync(path.join(place.root, SETTINGS), TRIMMED);
  expect([(await undo(place)).code, bytesOf(place).toString()]).toEqual([0, TEXT]);
});

test.each(['__proto__', 'a.b', '-rf', 'say "hi"'])('a skill named %s is one key', async (name) => {
  const place = placeOf({ ...skillsIn(`${CONFIG}/skills`, [name]), [SETTINGS]: TEXT });
  await drop(place, name);
  expect(Object.entries(JSON.parse(bytesOf(place).toString()).skillOverrides)).toEqual([[name, 'off']]);
});
