// The history of one install or one skill, as `history` shows it.

import { type Snapshot, snapshotStore } from '../../changes/snapshots.js';
import { authored, installedTree } from '../../claude/plugins/cache.js';
import type { Folders, Install } from '../../claude/plugins/installs.js';
import { isFolder } from '../../system/files.js';
import { changesBetween, digestOf, type FileChange, NO_FILES, type Tree } from '../../system/tree.js';
import { type Integrity, integrityOf, keptVersions, pluginVersions } from './plugin-copies.js';
import { type LocalSkill, presentTree, skillVersions, treeAfter } from './skill-copies.js';
import type { Version } from './version.js';

export interface Entry {
  version: Version;
  /** Its files, in full. */
  tree: Tree;
  isPresent: boolean;
  /** Since the entry before it. */
  changes: FileChange[] | null;
}

export interface History {
  id: string;
  /** Absent for a skill. */
  install?: Install;
  path: string;
  pinned: boolean;
  integrity: Integrity;
  present: Tree;
  /** Newest first. */
  entries: Entry[];
}

/** Copies in a row that are the same make one entry, dated by the first. */
function entriesOf<T extends Version>(versions: T[], present: Tree, treeOf: (version: T) => Tree): Entry[] {
  const distinct = versions.filter(
    ({ digest, version }, index) => digest !== versions[index - 1]?.digest || version !== versions[index - 1]?.version,
  );
  const trees = distinct.map(treeOf);
  const presentDigest = digestOf(present.files);
  return distinct
    .map((version, index): Entry => {
      const [tree = NO_FILES, earlier] = [trees[index], trees[index - 1]];
      return {
        version,
        tree,
        isPresent: digestOf(tree.files) === presentDigest,
        changes: earlier ? changesBetween(earlier.files, tree.files) : null,
      };
    })
    .reverse();
}

export function pluginHistory(install: Install, pinned: boolean, snapshots: Snapshot[], folders: Folders): History {
  const { id, folder } = install;
  const present = isFolder(folder) ? authored(installedTree(folder)) : NO_FILES;
  const integrity = integrityOf(install, keptVersions(install, snapshots, folders));
  const entries = entriesOf(pluginVersions(install, snapshots, folders), present, ({ tree }) => authored(tree));
  return { id, install, path: folder, pinned, integrity, present, entries };
}

export function skillHistory(skill: LocalSkill, snapshots: Snapshot[], { config }: Folders): History {
  const versions = skillVersions(skill, snapshots, snapshotStore(config));
  const present = presentTree(skill);
  const sha256 = present.files.length > 0 ? digestOf(present.files) : null;
  const whole = versions.filter(({ isPartial }) => !isPartial);
  const same = whole.find((version) => digestOf(treeAfter(version, present).files) === sha256);
  const recorded = same ?? whole.at(-1);
  const state = sha256 === null ? 'missing' : !recorded ? 'unrecorded' : same ? 'intact' : 'modified';
  const changes = recorded && sha256 ? changesBetween(treeAfter(recorded, present).files, present.files) : [];
  return {
    id: skill.id,
    path: skill.path,
    pinned: false,
    integrity: { state, sha256, recordedSha256: recorded?.digest ?? null, changes },
    present,
    entries: entriesOf(versions, present, (version) => treeAfter(version, present)),
  };
}
