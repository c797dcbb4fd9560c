// Updates for skills outside marketplaces. upskill finds them, and names the command that applies them.

import path from 'node:path';
import { isSkillFileName } from '../../claude/discovery/search.js';
import type { Library } from '../../claude/library.js';
import { SKILLS_DIR_MARKETPLACE } from '../../claude/plugins/plugin.js';
import { splitPluginId } from '../../claude/plugins/registry.js';
import type { Skill } from '../../claude/skill.js';
import type { Problem } from '../../claude/status.js';
import type { Fetcher } from '../../git/fetcher.js';
import { uniqueBy } from '../../system/collections.js';
import { realPath } from '../../system/files.js';
import { skillFolder } from '../inventory.js';
import { standingAfter } from './check.js';
import type { SkillCheck, SkillPlace } from './skill-check.js';
import { checkClone, cloneAround } from './skill-clones.js';
import { checkLocked, type LockedSkill, lockedSkills, recordedHash } from './skill-locks.js';

function placeOf(skill: Skill): SkillPlace[] {
  const { id, plugin, source } = skill;
  if (plugin)
    return splitPluginId(plugin.id).marketplace === SKILLS_DIR_MARKETPLACE && plugin.root
      ? [{ id: plugin.id, folder: skillFolder(skill) }]
      : [];
  return source !== 'managed' && isSkillFileName(path.basename(skill.path)) ? [{ id, folder: skillFolder(skill) }] : [];
}

async function fromLock(skill: LockedSkill, fetcher: Fetcher): Promise<SkillCheck[]> {
  const { id, folder, command, lockFile } = skill;
  const installed = recordedHash(skill)?.slice(0, 7) ?? null;
  const standing = await checkLocked(skill, fetcher).catch(standingAfter);
  return [{ id, folder, source: 'npx-skills', installed, command, stampFile: lockFile, ...standing }];
}

async function fromClone(place: SkillPlace, root: string, fetcher: Fetcher): Promise<SkillCheck[]> {
  const about: Partial<SkillCheck> = {};
  const standing = await checkClone(place, root, about, fetcher).catch(standingAfter);
  return standing ? [{ ...place, source: 'git', installed: null, command: null, ...about, ...standing }] : [];
}

/** The skills that may have updates, each with the check that tells. */
export function checkableSkills(
  { skills, setup }: Library,
  problems: Problem[],
): (SkillPlace & { check(fetcher: Fetcher): Promise<SkillCheck[]> })[] {
  const locked = lockedSkills(setup, problems).map((skill) => ({
    ...skill,
    check: (fetcher: Fetcher) => fromLock(skill, fetcher),
  }));
  const cloned = skills.flatMap(placeOf).flatMap((place) => {
    const root = cloneAround(place.folder, setup.locations);
    return root ? { ...place, check: (fetcher: Fetcher) => fromClone(place, root, fetcher) } : [];
  });
  return uniqueBy([...locked, ...cloned], ({ folder }) => realPath(folder));
}
