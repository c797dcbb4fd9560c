// Plans the copies that `snapshot` keeps.
import type { Step } from '../../changes/plan.js';
import { contentHash, type Snapshot, snapshotStore } from '../../changes/snapshots.js';
import type { Library } from '../../claude/library.js';
import { authored, installedTree } from '../../claude/plugins/cache.js';
import type { Folders, Install } from '../../claude/plugins/installs.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import { changesBetween, digestOf, exactChanges, type FileChange, NO_FILES, type Tree } from '../../system/tree.js';
import { lastCommits } from '../commits.js';
import { keepPluginSteps, keptVersions } from './plugin-copies.js';
import {
  bareLinks,
  isRepository,
  keepSkillSteps,
  type LocalSkill,
  localSkill,
  presentTree,
  skillVersions,
} from './skill-copies.js';
import type { Version } from './version.js';

export interface PlannedSnapshot {
  id: string;
  /** Absent for a skill. */
  install?: Install;
  path: string;
  sha256: string;
  /** Since its last copy. All are added, if it has none. */
  changes: FileChange[];
  /** Links that are kept without what they lead to. */
  bareLinks: string[];
  steps: Step[];
}

/** Copies that were kept before a rollback do not count: `rollback` passes over them. Nor does a damaged one. */
function lastCopy(versions: Version[]): Tree {
  const { tree = NO_FILES } =
    versions.findLast(({ reason }) => reason === 'snapshot' || reason === 'after-update') ?? {};
  try {
    for (const file of tree.files) if (contentHash(file)) tree.content(file);
    return tree;
  } catch (error) {
    if (error instanceof InputError) return NO_FILES;
    throw error;
  }
}

export function planSkillSnapshot(skill: LocalSkill, snapshots: Snapshot[], { config }: Folders): PlannedSnapshot {
  if (isRepository(skill))
    throw new InputError('has-git', `${skill.path} is a git repository, so git keeps its history.`);
  const tree = presentTree(skill);
  if (tree.files.length === 0) throw new InputError('not-found', `${skill.path} has no files to keep.`);
  const changes = exactChanges(lastCopy(skillVersions(skill, snapshots, snapshotStore(config))), tree);
  return {
    id: skill.id,
    path: skill.path,
    sha256: digestOf(tree.files),
    changes,
    bareLinks: bareLinks(skill, tree),
    steps: changes.length > 0 ? keepSkillSteps(skill, tree, 'snapshot') : [],
  };
}

export function planPluginSnapshot(install: Install, snapshots: Snapshot[], folders: Folders): PlannedSnapshot {
  const tree = installedTree(install.folder);
  const { files } = authored(tree);
  const changes = changesBetween(authored(lastCopy(keptVersions(install, snapshots, folders))).files, files);
  const steps = changes.length > 0 ? keepPluginSteps(install, tree, 'snapshot') : [];
  return { id: install.id, install, path: install.folder, sha256: digestOf(files), changes, bareLinks: [], steps };
}

export async function untrackedSkills({ skills }: Library, context: Context): Promise<LocalSkill[]> {
  const own = skills.filter(({ plugin, source, file }) => !plugin && source !== 'managed' && file);
  const places = own.map((skill) => ({ skill: localSkill(skill), file: realPath(skill.path) }));
  const commits = await lastCommits(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    [],
  );
  return places.flatMap(({ skill, file }) => (commits.has(file) || isRepository(skill) ? [] : skill));
}
