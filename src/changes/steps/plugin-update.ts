// Takes back what `claude plugin update` did: the new version, and the plugins that it brought along.

import { withFoldersResolved } from '../../claude/folders.js';
import { authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import { type Install, installKey, isTaken, readInstalls, reread } from '../../claude/plugins/installs.js';
import { runClaude } from '../../claude/run.js';
import { StepError } from '../../system/errors.js';
import { isFolder } from '../../system/files.js';
import { commandFor } from '../../system/shell-command.js';
import { digestOf } from '../../system/tree.js';
import type { Step } from '../plan.js';
import { discardSteps, restoreSteps } from '../plugin-plans.js';
import type { EffectOf } from '../run-log.js';
import { ChangedMeanwhile, type Transaction } from '../transaction.js';

/** Claude Code is stopped after five minutes, so what was installed later than this is not that run's work. */
const UPDATE_MS = 10 * 60_000;

type PluginUpdate = EffectOf<'updated-plugin'>;

function presentInstall({ id, record, path: folder }: PluginUpdate, { folders }: Transaction): Install | undefined {
  return reread({ id, record, folder, version: '' }, folders);
}

function isOfThatRun({ record }: Install, { startedAt }: PluginUpdate): boolean {
  return !(Date.parse(record.lastUpdated ?? '') > startedAt + UPDATE_MS);
}

/** The dependencies that Claude Code has installed since. */
export function newcomersSince(update: PluginUpdate, { folders }: Transaction): Install[] {
  return readInstalls(folders).filter(
    (install) =>
      install.record.auto === true && !update.installs.includes(installKey(install)) && isOfThatRun(install, update),
  );
}

/** A plugin with no version is replaced where it lies, so an unchanged record does not prove unchanged files. */
export function isUntouched(now: Install, { record, path: folder, copy }: PluginUpdate): boolean {
  const isInPlace = now.record.version === record.version && now.folder === folder && isFolder(folder);
  return isInPlace && digestOf(installedTree(folder).files) === digestOf(copy.files);
}

/** Whether an update that was never verified has installed the very files that were reviewed. */
export function hasReviewedFiles(update: PluginUpdate, transaction: Transaction): boolean {
  const now = presentInstall(update, transaction);
  return (
    now !== undefined && isFolder(now.folder) && digestOf(authoredFiles(installedTree(now.folder))) === update.reviewed
  );
}

/** Once the user has installed or updated another plugin, a new dependency may be that one's. */
function dependenciesToRemove(update: PluginUpdate, transaction: Transaction): Install[] {
  const isUsersOwn = (other: Install): boolean =>
    other.id !== update.id &&
    other.record.auto !== true &&
    Date.parse(other.record.lastUpdated ?? '') > update.startedAt;
  return readInstalls(transaction.folders).some(isUsersOwn) ? [] : newcomersSince(update, transaction);
}

/** For the user who is asked about it later. It is empty if Claude Code had changed nothing. */
export function describeTakeBack(update: PluginUpdate, transaction: Transaction): string[] {
  const now = presentInstall(update, transaction);
  if (!now || !isOfThatRun(now, update)) return [];
  const version = `${update.id} ${now.version} was installed and never verified, so ${update.record.version} comes back. A copy of its files, with any edits, stays under its path: ${commandFor('upskill rollback', now.folder)}`;
  return [
    ...(isUntouched(now, update) ? [] : [version]),
    ...dependenciesToRemove(update, transaction).map(({ id }) => `${id} came with that update, and is uninstalled.`),
  ];
}

export async function takeBackUpdate(
  update: PluginUpdate,
  transaction: Transaction,
  apply: (steps: Step[]) => Promise<void>,
): Promise<void> {
  const { folders, context } = transaction;
  const { record, path: folder, copy: tree } = update;
  const now = presentInstall(update, transaction);
  if (!now || !isOfThatRun(now, update)) throw new ChangedMeanwhile(folder);
  const isReplaced =
    !isUntouched(now, update) ||
    JSON.stringify(now.record.entryDeclarations) !== JSON.stringify(record.entryDeclarations);
  const copy = { version: record.version ?? 'unknown', tree, folder, record };
  if (isReplaced) await apply(restoreSteps(now, copy, folders, context.now()));
  const env = withFoldersResolved(context.home, context.cwd, context.env);
  for (const { id, record: brought } of dependenciesToRemove(update, transaction)) {
    const args = ['plugin', 'uninstall', '--json', '--keep-data', '--scope', brought.scope, '--', id];
    const { complaint } = await runClaude(args, { cwd: brought.projectPath ?? context.home, env }, context);
    if (complaint) throw new StepError('restore-failed', `It was restored, but ${id} is STILL INSTALLED: ${complaint}`);
  }
  if (isReplaced && isFolder(now.folder) && !isTaken(now.folder, readInstalls(folders)))
    await apply(discardSteps(now.folder));
}
