import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { skillsIn } from '../support/crowded.js';
import { CONFIG } from '../support/plugins.js';
import { placeWith, upskill, upskillJson } from '../support/upskill.js';

const FILES = { ...skillsIn(`${CONFIG}/skills`, ['a']), 'project/notes.html': 'Mine' };

test('it writes a new page, and replaces its own, without asking', async () => {
  const place = placeWith(FILES);
  const written = { path: path.join(place.cwd, 'upskill-report.html'), written: true, health: 'healthy' };
  expect([(await upskill(place, ['report'])).code, fs.existsSync(written.path)]).toEqual([2, false]);
  expect(await upskillJson(place, ['report', '--yes'])).toMatchObject(written);
  expect(await upskillJson(place, ['report', '--yes', '--model', 'claude-haiku-4-5'])).toMatchObject(written);
  expect(fs.readFileSync(written.path, 'utf8')).toContain('claude-haiku-4-5');
});

test('any other file is replaced only with approval', async () => {
  const place = placeWith(FILES);
  const notes = () => fs.readFileSync(path.join(place.cwd, 'notes.html'), 'utf8');
  expect([(await upskill(place, ['report', '-o', 'notes.html'])).code, notes()]).toEqual([2, 'Mine']);
  await upskill(place, ['report', '-o', 'notes.html', '--yes']);
  expect(notes()).toMatch(/^<!doctype html>/);
});

test('--dry-run and stdout leave no file', async () => {
  const place = placeWith(FILES);
  expect((await upskill(place, ['report', '--dry-run'])).stdout).toContain('Would write');
  expect((await upskill(place, ['report', '-o', '-'])).stdout).toMatch(/^<!doctype html>.*<\/html>\n$/s);
  expect(fs.readdirSync(place.cwd)).toEqual(['notes.html']);
});

test.each([
  [['-o', '.'], 'is not a file'],
  [['-o', 'gone/page.html'], 'gone is not a folder'],
  [['-o', 'gone/'], 'gone is not a folder'],
  [['-o', '-', '--json'], 'both need stdout'],
])('report %j is refused', async (args, message) => {
  const { code, stderr } = await upskill(placeWith(FILES), ['report', ...args]);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});
