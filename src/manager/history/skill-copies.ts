// The history of a skill or command outside plugins.
import path from 'node:path';
import { type Snapshot, storedTree, takeTreeSnapshot } from '../../changes/snapshots.js';
import { isSkillFileName } from '../../claude/discovery/search.js';
import type { Skill } from '../../claude/skill.js';
import { entryExists, isInside, realPath } from '../../system/files.js';
import { asString } from '../../system/json.js';
import { digestOf, NO_FILES, readTree, type Tree } from '../../system/tree.js';
import type { Version } from './version.js';

const FORMAT_VERSION = 1;

export interface LocalSkill {
  id: string;
  /** A real path: its folder, or the file of a command. */
  path: string;
  isFile: boolean;
}

export interface SkillVersion extends Version {
  /** `fix` keeps only the file that it edits. */
  isPartial: boolean;
}

export function localSkill({ id, path: file }: Skill): LocalSkill {
  const isFile = !isSkillFileName(path.basename(file));
  return { id, path: realPath(isFile ? file : path.dirname(file)), isFile };
}

/** Those with a history, even if they have been deleted since. */
export function skillsInStore(snapshots: Snapshot[]): LocalSkill[] {
  return snapshots.flatMap(({ details: { version, skill, path: at, isFile } }) =>
    version === FORMAT_VERSION && typeof skill === 'string' && typeof at === 'string' && path.isAbsolute(at)
      ? { id: skill, path: at, isFile: isFile === true }
      : [],
  );
}

export function rootOf(skill: LocalSkill): string {
  return skill.isFile ? path.dirname(skill.path) : skill.path;
}

export function isRepository(skill: LocalSkill): boolean {
  return !skill.isFile && entryExists(path.join(skill.path, '.git'));
}

export function presentTree(skill: LocalSkill): Tree {
  if (!entryExists(skill.path)) return NO_FILES;
  return readTree(rootOf(skill), {
    skips: (name) => (skill.isFile ? name !== path.basename(skill.path) : name === '.git'),
  });
}

export function keepSkill(skill: LocalSkill, tree: Tree, reason: string, store: string, now: number): Snapshot {
  const { id, path: at, isFile } = skill;
  const details = { version: FORMAT_VERSION, series: `skill ${at}`, skill: id, path: at, isFile };
  return takeTreeSnapshot(store, { reason, root: rootOf(skill), details }, tree, now);
}

/** Oldest first. */
export function skillVersions(skill: LocalSkill, snapshots: Snapshot[], store: string): SkillVersion[] {
  return snapshots.flatMap((snapshot) => {
    const { reason, details, takenAt } = snapshot;
    const edited = reason === 'fix' && details.action === 'edit' ? realPath(asString(details.path) ?? '') : undefined;
    const isPartial = edited !== undefined && isInside(edited, skill.path);
    if (!isPartial && !(details.series === `skill ${skill.path}` && details.version === FORMAT_VERSION)) return [];
    const tree = storedTree(store, snapshot);
    if (isPartial)
      tree.files = tree.files.map((file) => ({
        ...file,
        path: path.relative(rootOf(skill), edited).split(path.sep).join('/'),
      }));
    return { digest: digestOf(tree.files), takenAt: Date.parse(takenAt), reason, tree, isPartial };
  });
}

/** The skill as it would be after a return to that version. */
export function treeAfter(
  { tree, isPartial }: Pick<SkillVersion, 'tree'> & { isPartial?: boolean },
  present: Tree,
): Tree {
  if (!isPartial) return tree;
  const isStored = (name: string): boolean => tree.files.some((file) => file.path === name);
  return {
    files: [...present.files.filter((file) => !isStored(file.path)), ...tree.files],
    emptyFolders: present.emptyFolders,
    content: (file) => (isStored(file.path) ? tree : present).content(file),
  };
}
