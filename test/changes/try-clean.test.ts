// `try --clean` loses nothing but the login.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { pinnedClaude } from '../host/claude-code.js';
import { CONFIG } from '../support/plugins.js';
import { skill } from '../support/publishing.js';
import { expectItSurvivesStops } from '../support/stopping.js';
import { writeTree } from '../support/tree.js';
import { bundledUpskill, placeWith, upskillJson } from '../support/upskill.js';

const LOGIN = 'a-placeholder-for-a-login';

async function usedTrial(claude: string) {
  const place = placeWith({ 'project/skills/demo/SKILL.md': skill('demo') });
  Object.assign(place.env, { CLAUDE_CODE_EXECPATH: claude, XDG_CACHE_HOME: path.join(place.root, 'cache') });
  const { configDir } = await upskillJson(place, ['try', '--dry-run']);
  writeTree(configDir, {
    'skills/written/SKILL.md': skill('written'),
    'settings.json': '{}',
    '.credentials.json': LOGIN,
    '.claude.json': LOGIN,
    'backups/.claude.json.backup.1': LOGIN,
  });
  return { place, configDir };
}

test('a skill that was written in a trial can be put back, and the login is kept nowhere', async () => {
  const { place, configDir } = await usedTrial(pinnedClaude());
  const { code, stderr } = await bundledUpskill(place, ['try', '.', '--clean', '--', '--version']);
  expect(code, stderr).toBe(0);
  expect(fs.readdirSync(configDir)).toEqual([]);
  const stored = fs
    .readdirSync(path.join(place.root, CONFIG), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => fs.readFileSync(path.join(entry.parentPath, entry.name), 'utf8'));
  expect([stored.includes(skill('written')), stored.includes(LOGIN)]).toEqual([true, false]);
  await upskillJson(place, ['rollback', path.join(configDir, 'skills'), '--yes']);
  expect(fs.readFileSync(path.join(configDir, 'skills/written/SKILL.md'), 'utf8')).toBe(skill('written'));
});

// The session that follows the cleaning has no part in this, so a program that ends at once takes its place.
test.each(['kill', 'failure'] as const)(
  'after a %s at any write, the same command ends as if there had been none',
  async (by) => expectItSurvivesStops((await usedTrial('/usr/bin/true')).place, ['try', '.', '--clean'], { by }),
  600_000,
);
