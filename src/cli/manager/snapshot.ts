import { RETENTION } from '../../changes/retention.js';
import { type Snapshot, snapshotStore } from '../../changes/snapshots.js';
import { authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import type { Install } from '../../claude/plugins/installs.js';
import { lastCommits } from '../../manager/commits.js';
import { exclusively } from '../../manager/history/exclusively.js';
import { keepPlugin, keptVersions } from '../../manager/history/plugin-copies.js';
import {
  isRepository,
  keepSkill,
  type LocalSkill,
  localSkill,
  presentTree,
  skillVersions,
} from '../../manager/history/skill-copies.js';
import { idOf, type Version } from '../../manager/history/version.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import { count } from '../../system/text.js';
import { changesBetween, digestOf, type FileChange, type TreeFile } from '../../system/tree.js';
import { page, table } from '../../views/layout.js';
import { changeTally, header, installName, say } from '../../views/manager/words.js';
import { prose, screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { propose, warn } from '../proposal.js';
import { findManaged, type Managed, openManaged, openSnapshots } from './managed.js';

interface Shot {
  id: string;
  label: string;
  path: string;
  sha256: string;
  /** Since its last copy. All are added, if it has none. */
  changes: FileChange[];
  take(): void;
}

/** A copy that was kept on the way out of a state does not make that state one to return to. */
function against(files: TreeFile[], versions: Version[]): Pick<Shot, 'sha256' | 'changes'> {
  const last = versions.findLast(({ reason }) => reason === 'snapshot' || reason === 'after-update');
  const lastFiles = last?.version === undefined ? (last?.tree.files ?? []) : authoredFiles(last.tree);
  return { sha256: digestOf(files), changes: changesBetween(lastFiles, files) };
}

function skillShot(skill: LocalSkill, snapshots: Snapshot[], { folders }: Managed, context: Context): Shot {
  if (isRepository(skill))
    throw new InputError('has-git', `${skill.path} is a git repository, so git keeps its history.`);
  const [store, tree] = [snapshotStore(folders.config), presentTree(skill)];
  if (tree.files.length === 0) throw new InputError('not-found', `${skill.path} has no files to keep.`);
  const take = (): void => void keepSkill(skill, tree, 'snapshot', store, context.now());
  return {
    id: skill.id,
    label: skill.id,
    path: skill.path,
    take,
    ...against(tree.files, skillVersions(skill, snapshots, store)),
  };
}

function pluginShot(install: Install, snapshots: Snapshot[], { folders }: Managed, context: Context): Shot {
  const files = authoredFiles(installedTree(install.folder));
  const take = (): void => void keepPlugin(install, 'snapshot', folders, context.now());
  return {
    id: install.id,
    label: installName(install),
    path: install.folder,
    take,
    ...against(files, keptVersions(install, snapshots, folders)),
  };
}

async function untrackedSkills({ library }: Managed, context: Context): Promise<LocalSkill[]> {
  const own = library.skills.filter(({ plugin, source, file }) => !plugin && source !== 'managed' && file);
  const places = own.map((skill) => ({ skill: localSkill(skill), file: realPath(skill.path) }));
  const commits = await lastCommits(
    places.map(({ file }) => ({ file, extent: file })),
    context,
    [],
  );
  return places.flatMap(({ skill, file }) => (commits.has(file) || isRepository(skill) ? [] : skill));
}

export async function snapshot(
  names: string[],
  options: GlobalOptions & ApprovalFlags,
  context: Context,
): Promise<number> {
  const managed = openManaged(context);
  const snapshots = openSnapshots(managed.folders, context);
  const named = names.flatMap((name) => {
    const { installs, skill } = findManaged(name, managed, snapshots, context);
    return skill
      ? skillShot(skill, snapshots, managed, context)
      : installs.map((install) => pluginShot(install, snapshots, managed, context));
  });
  const skipped: { id: string; message: string }[] = [];
  const unnamed = (names.length > 0 ? [] : await untrackedSkills(managed, context)).flatMap((skill) => {
    try {
      return skillShot(skill, snapshots, managed, context);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      skipped.push({ id: skill.id, message: error.message });
      warn(`${skill.id} was skipped: ${error.message}`, context);
      return [];
    }
  });
  const shots = uniqueBy([...named, ...unnamed], ({ path, label }) => (names.length > 0 ? path + label : path));
  const fresh = shots.filter(({ changes }) => changes.length > 0);

  const screen = screenFor(context, context.stdout);
  const rows = fresh.map(({ label, sha256, changes }) =>
    [prose(label, screen), idOf({ digest: sha256 }), changeTally(changes)].map((text) => ({ text })),
  );
  const same = shots.length - fresh.length;
  const text = page(
    rows.length > 0 ? table([header(['NAME', 'ID', 'FILES'], screen), ...rows], screen) : [],
    same > 0 ? say(`Unchanged since the last copy: ${same}.`, screen) : [],
    shots.length === 0
      ? say('There is nothing to keep: you have no skill of your own that git does not track.', screen)
      : [],
  );
  const step = {
    question: `Keep ${count(fresh.length, 'snapshot')}?`,
    apply: () =>
      exclusively(managed.folders, context.now(), () => {
        for (const { take } of fresh) take();
        return `Kept ${count(fresh.length, 'snapshot')}. The newest ${RETENTION.newest} of each stay, and others for ${RETENTION.days} days.\nTo see them: upskill history`;
      }),
  };
  const json = () => ({
    snapshots: shots.map(({ id, path, sha256, changes }) => ({ id, path, sha256, files: changes })),
    skipped,
  });
  await propose({ text, json, step: fresh.length > 0 ? step : undefined }, options, context);
  return skipped.length > 0 ? EXIT.failed : EXIT.done;
}
