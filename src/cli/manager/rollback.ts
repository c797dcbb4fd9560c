import { type Snapshot, snapshotStore } from '../../changes/snapshots.js';
import { authored, installedTree } from '../../claude/plugins/cache.js';
import { type Install, isReadInPlace, reread } from '../../claude/plugins/installs.js';
import { requireWritableRegistry } from '../../claude/plugins/registry-edit.js';
import { exclusively } from '../../manager/history/exclusively.js';
import { keepPlugin, pluginVersions } from '../../manager/history/plugin-copies.js';
import { earlierVersion, restorePlugin } from '../../manager/history/plugin-rollback.js';
import {
  isRepository,
  keepSkill,
  type LocalSkill,
  presentTree,
  skillVersions,
  treeAfter,
} from '../../manager/history/skill-copies.js';
import { restoreSkill } from '../../manager/history/skill-rollback.js';
import { idOf, nothingEarlier, stepBack, type Version, versionNamed } from '../../manager/history/version.js';
import { isPinned } from '../../manager/known-updates.js';
import type { Context } from '../../system/context.js';
import { InputError, StepError } from '../../system/errors.js';
import { isFolder } from '../../system/files.js';
import { readState } from '../../system/state.js';
import { commandFor } from '../../system/text.js';
import { digestOf, NO_FILES } from '../../system/tree.js';
import { type Return, renderReturns, returnJson } from '../../views/manager/rollback.js';
import { screenFor } from '../../views/terminal.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { propose } from '../proposal.js';
import { findManaged, type InstallFlags, type Managed, openManaged, openSnapshots, withinFlags } from './managed.js';

export interface RollbackOptions extends GlobalOptions, ApprovalFlags, InstallFlags {
  diff?: boolean;
}

interface Step extends Return {
  apply(): unknown;
}

interface Request {
  wanted: string | undefined;
  managed: Managed;
  snapshots: Snapshot[];
  context: Context;
}

function pluginStep(install: Install, { wanted, managed: { library, folders }, snapshots, context }: Request): Step {
  const { id, folder } = install;
  if (isReadInPlace(id, library.setup))
    throw new InputError(
      'read-in-place',
      `Sessions read ${id} straight from its marketplace's folder, so there is no installed copy to roll back. Change that folder, with git if it has it.`,
    );
  const versions = pluginVersions(install, snapshots, folders);
  const target = wanted === undefined ? earlierVersion(install, versions) : versionNamed(wanted, versions, id);
  async function apply(): Promise<void> {
    const now = reread(install, folders);
    if (now?.folder !== folder)
      throw new StepError('changed-meanwhile', `Something else has changed ${id} meanwhile. Run the command again.`);
    if (isFolder(folder)) keepPlugin(now, 'before-rollback', folders, context.now());
    await restorePlugin(now, target, folders, context.now());
  }
  return {
    id,
    install,
    target,
    before: isFolder(folder) ? authored(installedTree(folder)) : NO_FILES,
    after: authored(target.tree),
    apply,
  };
}

/** Of a plugin's installs, those that have such a version. */
function pluginSteps(installs: Install[], request: Request): Step[] {
  requireWritableRegistry(request.managed.folders.pluginsRoot);
  const refusals: InputError[] = [];
  const steps = installs.flatMap((install) => {
    try {
      return pluginStep(install, request);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (steps.length === 0) throw refusals[0];
  return steps;
}

function skillStep(skill: LocalSkill, { wanted, managed, snapshots, context }: Request): Step {
  const { id } = skill;
  if (isRepository(skill))
    throw new InputError('has-git', `${skill.path} is a git repository, so use git to go back in it.`);
  const store = snapshotStore(managed.folders.config);
  const [versions, before] = [skillVersions(skill, snapshots, store), presentTree(skill)];
  const isPresent = (version: Version): boolean =>
    digestOf(treeAfter(version, before).files) === digestOf(before.files);
  const target = wanted === undefined ? stepBack(versions, isPresent) : versionNamed(wanted, versions, id);
  if (!target)
    throw nothingEarlier(
      id,
      !versions.every(isPresent),
      `To keep one before your next edit: ${commandFor('upskill snapshot', id)}`,
    );
  function apply(): void {
    // Read again, so that an edit made while the question was open is kept too.
    const present = presentTree(skill);
    if (present.files.length > 0) keepSkill(skill, present, 'before-rollback', store, context.now());
    restoreSkill(skill, present, treeAfter(target as Version, present));
  }
  return { id, target, before, after: treeAfter(target, before), apply };
}

function closingWords([{ id, install, before }]: [Step, ...Step[]], { folders }: Managed): string {
  const wayBack =
    before.files.length > 0
      ? [
          `To return to what was there: ${commandFor('upskill rollback', id)} ${idOf({ digest: digestOf(before.files) })}`,
        ]
      : [];
  if (!install) return ['Rolled back.', ...wayBack].join('\n');
  const pin = isPinned(readState(folders.config).state, id)
    ? []
    : [`To keep upskill update off it: ${commandFor('upskill pin', id)}`];
  const done =
    "Rolled back. It takes effect in your next Claude Code session. Claude Code's own update, and its auto-update, can move it forward again.";
  return [done, ...pin, ...wayBack].join('\n');
}

export async function rollback(
  name: string,
  wanted: string | undefined,
  options: RollbackOptions,
  context: Context,
): Promise<void> {
  const managed = openManaged(context);
  const snapshots = openSnapshots(managed.folders, context);
  const { installs, skill } = findManaged(name, managed, snapshots, context);
  const request = { wanted, managed, snapshots, context };
  const all = skill ? [skillStep(skill, request)] : pluginSteps(withinFlags(installs, options, context), request);
  const [first, ...others] = all.filter(
    ({ install, target, before, after }) =>
      install?.version !== target.version || digestOf(before.files) !== digestOf(after.files),
  );
  const steps = first ? [first, ...others] : [];
  const rollbacks = steps.map((step) => returnJson(step, options.diff === true));
  const step = first && {
    question: 'Roll back?',
    apply: () =>
      exclusively(managed.folders, context.now(), async () => {
        for (const { apply } of steps) await apply();
        return closingWords([first, ...others], managed);
      }),
  };
  const text = renderReturns(steps, options.diff === true, screenFor(context, context.stdout));
  await propose({ text, json: () => ({ rollbacks }), step }, options, context);
}
