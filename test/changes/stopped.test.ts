// Each command that changes only files, killed at each of its writes, and with each of its writes failing.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { SKILLS } from '../support/doctor.js';
import { CONFIG, PLUGINS, shop, skillText, under } from '../support/plugins.js';
import { GITCONFIG, skill } from '../support/publishing.js';
import type { Place } from '../support/scenario.js';
import { expectItSurvivesStops } from '../support/stopping.js';
import { type Tree, writeTree } from '../support/tree.js';
import { placeWith, upskillJson } from '../support/upskill.js';

const MINE = `${SKILLS}/mine`;
const CACHE = `${PLUGINS}/cache/shop`;
const TIMEOUT_MS = 600_000;

const BROKEN = under(SKILLS, {
  'twice/twice/SKILL.md': skillText('Unpacked twice'),
  'comment/skill.md': skillText('Fixes issue #12'),
  'clone/.git/HEAD': 'ref: refs/heads/main\n',
  'clone/.git/refs': { dir: true },
  'clone/.git/objects': { dir: true },
  'clone/.git/config': '',
  'clone/skills/cloned/SKILL.md': skillText('In a clone'),
});
const OWN = {
  'home/.gitconfig': GITCONFIG,
  [`${MINE}/SKILL.md`]: skill('mine'),
  [`${MINE}/notes/old.md`]: 'Old',
  [`${CONFIG}/settings.json`]: '{}',
  'project/.claude/skills/ours/SKILL.md': skill('ours'),
};
const TRIM = 'trim --drop mine --drop ours';

/** A command to run first, files to write, or anything else. */
type Preparation = string | Tree | ((place: Place) => void);
const remove = (name: string) => (place: Place) => fs.rmSync(path.join(place.root, name), { recursive: true });

const CASES: [command: string, ...Preparation[]][] = [
  ['fix', BROKEN],
  ['fix --undo', under(SKILLS, { 'first.md': skillText('An earlier run') }), 'fix', BROKEN, 'fix'],
  [TRIM, OWN],
  ['trim --undo', OWN, 'trim --drop mine', 'trim --drop ours'],
  ['report -o notes.html', OWN, { 'project/notes.html': 'Mine' }],
  ['snapshot', OWN],
  [
    'rollback mine',
    OWN,
    'snapshot mine',
    { [`${MINE}/SKILL.md`]: skill('mine', 'Second') },
    'snapshot mine',
    { [`${MINE}/SKILL.md`]: skill('mine', 'Third'), [`${MINE}/new.md`]: 'New' },
  ],
  ['rollback tool', shop({ tool: {} }), 'snapshot tool', { [`${CACHE}/tool/1.0.0/new.md`]: 'New' }],
  [
    'repair',
    shop({ ghost: {}, kept: {} }),
    'snapshot kept',
    remove(`${CACHE}/ghost`),
    remove(`${CACHE}/kept`),
    { [`${CACHE}/old/0.9.0/.orphaned_at`]: '1700000000000' },
  ],
  ['pin tool', shop({ tool: {} })],
  ['unpin tool', shop({ tool: {} }), 'pin tool'],
  ['nudge every 3'],
  ['publish scaffold mine --out kit --license MIT --move --watermark', OWN],
  ['publish pack mine ours', OWN, { 'project/mine.skill': 'PK, an earlier pack' }],
];

async function prepared(preparations: Preparation[]): Promise<Place> {
  const place = placeWith({});
  for (const preparation of preparations) {
    if (typeof preparation === 'string') await upskillJson(place, [...preparation.split(' '), '--yes']);
    else if (typeof preparation === 'function') preparation(place);
    else writeTree(place.root, preparation);
  }
  return place;
}

/** fix goes on after a repair that failed, so the second run makes that one last, and under an id of its own. */
function inAnyOrder({ journal, ...files }: Record<string, unknown>) {
  const repairOf = (record: string) => /"kind":.*"action":"\w+"/.exec(record)?.[0] ?? record;
  return { files, journal: (journal as string[]).map(repairOf).sort() };
}

describe.each(['kill', 'failure'] as const)(
  'after a %s at any write, the same command ends as if there had been none',
  (by) => {
    test.each(CASES)(
      '%s',
      async (command, ...preparations) =>
        expectItSurvivesStops(await prepared(preparations), command.split(' '), {
          by,
          describe: by === 'failure' && command.startsWith('fix') ? inAnyOrder : undefined,
        }),
      TIMEOUT_MS,
    );
  },
);

test(
  'a skill that is rolled back is never a mix, and any other command closes the gap between its two renames',
  async () => {
    const place = await prepared([
      OWN,
      'snapshot mine',
      { [`${MINE}/SKILL.md`]: skill('mine', 'New'), [`${MINE}/new.md`]: '' },
    ]);
    const [folder, seen] = [path.join(place.root, MINE), new Set<string>()];
    const look = () => `${fs.readdirSync(folder)} ${fs.readFileSync(`${folder}/SKILL.md`, 'utf8').includes('New')}`;
    const afterStop = async () => {
      if (fs.existsSync(folder)) return seen.add(look());
      await upskillJson(place, ['repair', '--yes']);
      expect(fs.readdirSync(path.dirname(folder))).toEqual(['mine']);
      return seen.add(`gap, then ${look()}`);
    };
    await expectItSurvivesStops(place, ['rollback', 'mine'], {
      afterStop,
      describe: ({ journal: _, ...files }) => files,
    });
    expect([...seen]).toEqual([
      'SKILL.md,new.md,notes true',
      'gap, then SKILL.md,new.md,notes true',
      'SKILL.md,notes false',
    ]);
  },
  TIMEOUT_MS,
);
