// Applies one reviewed update through Claude Code, and takes it back unless it is what was reviewed.

import type { Snapshot } from '../../changes/snapshots.js';
import { withFoldersResolved } from '../../claude/folders.js';
import { authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import { type Folders, type Install, isSameInstall, readInstalls, reread } from '../../claude/plugins/installs.js';
import { cachePath, splitPluginId } from '../../claude/plugins/registry.js';
import { runClaude } from '../../claude/run.js';
import { unbroken } from '../../system/abort.js';
import type { Context } from '../../system/context.js';
import { StepError } from '../../system/errors.js';
import { isFolder } from '../../system/files.js';
import { commandFor } from '../../system/text.js';
import { digestOf } from '../../system/tree.js';
import { discardFolder, keepPlugin, keptVersion } from '../history/plugin-copies.js';
import { restorePlugin } from '../history/plugin-rollback.js';
import { causeOf } from './check.js';
import type { ReadyUpdate, Update } from './plan.js';
import { isTaken } from './review.js';
import { isUntouched, mismatchOf, strayAmong } from './verify.js';

export class Updater {
  private readonly folders: Folders;
  private readonly context: Context;
  private readonly refreshed = new Map<string, Promise<string | undefined>>();

  constructor(folders: Folders, context: Context) {
    this.folders = folders;
    this.context = { ...context, env: withFoldersResolved(context.home, context.cwd, context.env) };
  }

  /** `claude plugin update` trusts a catalogue that is under 30 seconds old, so it is refreshed first. */
  private refresh(id: string, cwd: string): Promise<string | undefined> {
    const { marketplace } = splitPluginId(id);
    const refreshing =
      this.refreshed.get(marketplace) ??
      runClaude(['plugin', 'marketplace', 'update', '--json', '--', marketplace], { cwd }, this.context).then(
        ({ complaint }) => complaint,
      );
    this.refreshed.set(marketplace, refreshing);
    return refreshing;
  }

  /** A copy of a new version that is left in the cache would be installed in place of the reviewed one. */
  private clearStaleCopy(id: string, version: string, digest: string): void {
    const folder = cachePath(this.folders.pluginsRoot, id, version);
    if (!isFolder(folder) || isTaken(folder, readInstalls(this.folders))) return;
    if (digestOf(authoredFiles(installedTree(folder))) !== digest) discardFolder(folder);
  }

  private async install(update: ReadyUpdate): Promise<Update> {
    const { folders, context } = this;
    const { install, offer } = update.check;
    const { id, record } = install;
    if (JSON.stringify(reread(install, folders)?.record) !== JSON.stringify(record))
      throw new StepError(
        'changed-meanwhile',
        'Something else changed it during the review. Run upskill update again.',
      );
    const cwd = record.projectPath ?? context.home;
    const complaint = await this.refresh(id, cwd);
    if (complaint) throw new StepError('claude-failed', `Claude Code could not refresh its marketplace: ${complaint}`);

    const next = { version: offer.version, digest: digestOf(authoredFiles(update.review.after)) };
    this.clearStaleCopy(id, next.version, next.digest);
    for (const { id: other, version, sha256 } of update.review.dependencies)
      if (version && sha256) this.clearStaleCopy(other, version, sha256);
    const kept = keepPlugin(install, 'before-update', folders, context.now(), next);
    const others = readInstalls(folders);
    const result = await runClaude(['plugin', 'update', '--json', '--scope', record.scope, '--', id], { cwd }, context);

    // The registry tells what happened. Claude Code says "up to date" when it could not fetch, too.
    const now = reread(install, folders);
    if (!now) throw new StepError('changed-meanwhile', 'It was uninstalled during the update.');
    const isNew = (found: Install): boolean =>
      !others.some((other) => other.id === found.id && isSameInstall(other.record, found.record));
    const newcomers = readInstalls(folders).filter((found) => found.record.auto === true && isNew(found));
    const mismatch = mismatchOf(now, update) ?? strayAmong(newcomers, update);
    if (!mismatch) return this.accept(now, newcomers, update);
    // A plugin with no version is replaced where it lies, so an unchanged record does not prove unchanged files.
    if (now.version === install.version && now.folder === install.folder && isUntouched(now.folder, kept)) {
      const said =
        result.complaint ?? (result.json?.refreshFailed ? 'it could not reach the remote' : result.json?.message);
      throw new StepError('claude-failed', `Claude Code did not update it: ${said}`);
    }
    return this.takeBack(now, newcomers, kept, mismatch, update);
  }

  private accept(now: Install, newcomers: Install[], update: ReadyUpdate): Update {
    const installed = new Set(readInstalls(this.folders).map(({ id }) => id));
    const lacking = update.review.dependencies.find(({ id }) => !installed.has(id));
    const reason = lacking && {
      code: 'dependency-missing',
      message: `Claude Code did not install what it depends on, and will not load it until you run: ${commandFor(`claude plugin install --scope ${now.record.scope}`, lacking.id)}`,
    };
    try {
      for (const install of [now, ...newcomers]) keepPlugin(install, 'after-update', this.folders, this.context.now());
      return { ...update, outcome: 'updated', reason };
    } catch (error) {
      return {
        ...update,
        outcome: 'updated',
        reason: { code: 'not-recorded', message: `No copy of the new version was kept: ${causeOf(error).message}` },
      };
    }
  }

  private async takeBack(
    now: Install,
    newcomers: Install[],
    kept: Snapshot,
    mismatch: string,
    update: ReadyUpdate,
  ): Promise<Update> {
    const { folders, context } = this;
    const found = `What Claude Code installed is not what was reviewed: ${mismatch}.`;
    await restorePlugin(now, keptVersion(kept, folders), folders, context.now()).catch((error) => {
      const retry = commandFor('upskill rollback', now.id);
      throw new StepError(
        'restore-failed',
        `${found} It is STILL INSTALLED. ${causeOf(error).message} Before your next session, run: ${retry}`,
      );
    });
    for (const { id, record } of newcomers) {
      const args = ['plugin', 'uninstall', '--json', '--keep-data', '--scope', record.scope, '--', id];
      const { complaint } = await runClaude(args, { cwd: record.projectPath ?? context.home }, context);
      if (complaint)
        throw new StepError('restore-failed', `${found} It was restored, but ${id} is STILL INSTALLED: ${complaint}`);
    }
    if (isFolder(now.folder) && !isTaken(now.folder, readInstalls(folders))) discardFolder(now.folder);
    const message = `${found} ${update.check.install.version} was restored. Run upskill update again, for a new review.`;
    return { ...update, outcome: 'restored', reason: { code: 'not-as-reviewed', message } };
  }

  /** A failure is an outcome, so that it does not stop the other updates. */
  apply(update: ReadyUpdate): Promise<Update> {
    return unbroken(() => this.install(update)).catch((error) => ({
      ...update,
      outcome: 'failed',
      reason: causeOf(error),
    }));
  }
}
