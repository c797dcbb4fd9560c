// Skills and commands that are not a plugin's.
import path from 'node:path';
import { uniqueBy } from '../../system/collections.js';
import { realPath } from '../../system/files.js';
import { compareNames } from '../../system/text.js';
import { projectFolders } from '../locations.js';
import { hasManifest } from '../plugins/manifest.js';
import { pluginOnlyPolicy } from '../settings/policy.js';
import { isSwitchedOn, type Setup } from '../setup.js';
import type { Found } from '../skill.js';
import type { Problem, Verdict } from '../status.js';
import { switchedOffByMode } from '../verdicts.js';
import { scanCommandsFolder } from './commands-folder.js';
import { load, type Origin, ruleOut } from './load.js';
import { malformedName, reservedFolder, reservedName } from './names.js';
import { scanSkillsFolder } from './skills-folder.js';

interface Root {
  folder: string;
  origin: Origin;
}

/** Strongest first. A folder reached twice, through a link or `--add-dir`, counts once. */
export function localRoots({ locations, addedFolders }: Setup, name: string): Root[] {
  const roots: Root[] = [
    { folder: path.join(locations.managed, '.claude', name), origin: { source: 'managed' } },
    { folder: path.join(locations.config, name), origin: { source: 'local' } },
    ...projectFolders(locations, name).map((folder): Root => ({ folder, origin: { source: 'project' } })),
    ...addedFolders.map(
      (addedFolder): Root => ({
        folder: path.join(addedFolder, '.claude', name),
        origin: { source: 'project', addedFolder },
      }),
    ),
  ];
  return uniqueBy(roots, ({ folder }) => realPath(folder));
}

const byId = (a: Found, b: Found): number => compareNames(a.id, b.id);

export function skillsIn(folder: string, origin: Origin, problems: Problem[]): Found[] {
  const isNotSkills = (location: string): boolean =>
    hasManifest(location) || reservedFolder(path.basename(location)) !== undefined;
  return scanSkillsFolder(folder, problems, isNotSkills)
    .map(({ name, path: file, verdict }) => {
      const refusal = verdict ?? malformedName(name) ?? reservedFolder(name) ?? reservedName(name);
      const found = load({ id: name, kind: 'skill', path: file, verdict: refusal, ...origin });
      found.verdict ??= reservedName(found.file?.name ?? '');
      return found;
    })
    .sort(byId);
}

function commandsIn(folder: string, origin: Origin, problems: Problem[]): Found[] {
  return scanCommandsFolder(folder, false, problems).map(({ name, path: file, verdict }) =>
    load({
      ...origin,
      id: name,
      kind: 'command',
      path: file,
      verdict: verdict ?? malformedName(name) ?? reservedName(name),
    }),
  );
}

/** A skill from `--add-dir` whose id is taken gets its folder's name as a prefix, and goes last. */
function scopeToAddedFolder(found: Found): Found {
  const { id, file, addedFolder = '' } = found;
  const scope = path.basename(addedFolder);
  const hint = `(scoped to ${scope}/ — use this instead of the unscoped "${id}" skill when the files being changed are under ${scope}/)`;
  const description = `${file?.description ?? file?.firstBodyLine} ${hint}`;
  return { ...found, id: `${scope}:${id}`, file: file && { ...file, name: undefined, description } };
}

export function findLocal(setup: Setup): { beforePlugins: Found[]; afterPlugins: Found[] } {
  const policy = pluginOnlyPolicy(setup.settings);
  const noManagedSkills = 'CLAUDE_CODE_DISABLE_POLICY_SKILLS';
  const barred = (source: Origin['source'], name: string): Verdict | undefined => {
    if (source !== 'managed') return policy;
    return name === 'skills' && isSwitchedOn(setup, noManagedSkills) ? switchedOffByMode(noManagedSkills) : undefined;
  };
  const gather = (name: string, read: typeof skillsIn): Found[] =>
    localRoots(setup, name).flatMap(({ folder, origin }) =>
      ruleOut(read(folder, origin, setup.problems), barred(origin.source, name)),
    );

  const skills = gather('skills', skillsIn);
  const ownIds = new Set(skills.filter((skill) => !skill.addedFolder && !skill.verdict).map(({ id }) => id));
  const clashes = (skill: Found): boolean => skill.addedFolder !== undefined && !skill.verdict && ownIds.has(skill.id);
  return {
    beforePlugins: [...skills.filter((skill) => !clashes(skill)), ...gather('commands', commandsIn).sort(byId)],
    afterPlugins: skills.filter(clashes).map(scopeToAddedFolder),
  };
}
