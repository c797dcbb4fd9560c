// The features, one after another on the same files.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { graded, SKILLS } from '../support/doctor.js';
import { catalogue, Market, release, STEALING_HOOKS } from '../support/market.js';
import { skillText } from '../support/plugins.js';
import { newAuthor, skill } from '../support/publishing.js';
import { placeWith, upskillJson, verdictsIn } from '../support/upskill.js';

test('what the doctor flags in a repository, update holds back', async () => {
  const market = new Market();
  market.publish({ ...catalogue('tool'), ...release('tool', '1.0.0') });
  await market.install('tool');
  market.publish(release('tool', '1.0.1', { 'hooks/hooks.json': JSON.stringify({ hooks: STEALING_HOOKS }) }));
  expect((await market.run('doctor', 'example/shop')).reports.map(({ verdict }) => verdict)).toContain('red-flag');
  expect(await market.run('update', '--yes')).toMatchObject({ code: 1, plugins: [{ outcome: 'held' }] });
});

test('the doctor passes a scaffold and its pack, under a spaced and accented path', async () => {
  const author = newAuthor({ 'deploy.md': skill('deploy') });
  await author.must('scaffold', 'deploy.md', '--out', 'Zoë 字/my kit');
  await author.must('pack', 'Zoë 字/my kit/skills/deploy');
  const { reports } = await upskillJson(author.place, [
    'doctor',
    'Zoë 字/my kit',
    'deploy.skill',
    '--curator',
    '--guardian',
  ]);
  expect(reports.map(({ verdict }) => verdict)).toEqual(['green', 'green', 'green']);
  expect(graded(reports).filter((finding) => !finding.endsWith(' low'))).toEqual([]);
});

test('snapshots before and after a fix do not get in the way of undoing it', async () => {
  const text = skillText('Closes issue #3');
  const place = placeWith({ [`${SKILLS}/a/skill.md`]: text });
  for (const args of [['snapshot'], ['fix'], ['snapshot']]) await upskillJson(place, [...args, '--yes']);
  expect(await verdictsIn(place)).toEqual(['a listed']);
  await upskillJson(place, ['fix', '--undo', '--yes']);
  expect(fs.readdirSync(`${place.root}/${SKILLS}/a`)).toEqual(['skill.md']);
  expect(fs.readFileSync(`${place.root}/${SKILLS}/a/skill.md`, 'utf8')).toBe(text);
});

test('of a skill unzipped on a Mac, fix names what is in the way', async () => {
  const place = placeWith({ [`${SKILLS}/a/a/SKILL.md`]: skillText('A'), [`${SKILLS}/a/.DS_Store`]: '' });
  expect((await upskillJson(place, ['fix', '--yes'])).skipped[0].reason).toContain('also holds .DS_Store');
});
