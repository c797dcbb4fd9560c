// Applies one reviewed update through Claude Code, and takes it back unless it is what was reviewed.
import { authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import { cachePath, splitPluginId } from '../../claude/plugins/registry.js';
import { runClaude } from '../../claude/run.js';
import type { Context } from '../../system/context.js';
import { StepError } from '../../system/errors.js';
import { isFolder } from '../../system/files.js';
import type { Snapshot } from '../../system/snapshots.js';
import { commandFor, nameSome } from '../../system/text.js';
import { changesBetween, digestOf } from '../../system/tree.js';
import { discardFolder, keepPlugin, keptVersion } from '../history/plugin-copies.js';
import { restorePlugin } from '../history/plugin-rollback.js';
import { type Folders, type Install, readInstalls, reread } from '../installs.js';
import { causeOf } from './check.js';
import { declaresTheSame } from './declarations.js';
import type { ReadyUpdate, Update } from './plan.js';
import { isTaken } from './review.js';

/** How an install differs from its review, if it does. */
function mismatchOf(now: Install, { check: { offer }, review }: ReadyUpdate): string | undefined {
  if (offer.isDeclared && now.version !== offer.version) return `it is version ${now.version}, not ${offer.version}`;
  try {
    const changes = changesBetween(authoredFiles(review.after), authoredFiles(installedTree(now.folder)));
    if (changes.length > 0) return `it differs in ${nameSome(changes.map(({ path }) => path))}`;
  } catch (error) {
    return causeOf(error).message.replace(/\.$/, '');
  }
  return declaresTheSame(now.record.entryDeclarations, offer.entry) ? undefined : 'its marketplace entry differs';
}

function isUntouched(folder: string, kept: Snapshot): boolean {
  return isFolder(folder) && digestOf(installedTree(folder).files) === digestOf(kept.files);
}

export class Updater {
  private readonly folders: Folders;
  private readonly context: Context;
  private readonly refreshed = new Map<string, Promise<string | undefined>>();

  constructor(folders: Folders, context: Context) {
    this.folders = folders;
    this.context = context;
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

  /** A copy of the new version that is left in the cache would be installed in place of the reviewed one. */
  private clearStaleCopy({ check: { install, offer }, review }: ReadyUpdate): void {
    const folder = cachePath(this.folders.pluginsRoot, install.id, offer.version);
    if (!isFolder(folder) || isTaken(folder, readInstalls(this.folders))) return;
    if (digestOf(authoredFiles(installedTree(folder))) === digestOf(authoredFiles(review.after))) return;
    discardFolder(folder);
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

    this.clearStaleCopy(update);
    const next = { version: offer.version, digest: digestOf(authoredFiles(update.review.after)) };
    const kept = keepPlugin(install, 'before-update', folders, context.now(), next);
    const result = await runClaude(['plugin', 'update', '--json', '--scope', record.scope, '--', id], { cwd }, context);

    // The registry tells what happened. Claude Code says "up to date" when it could not fetch, too.
    const now = reread(install, folders);
    if (!now) throw new StepError('changed-meanwhile', 'It was uninstalled during the update.');
    const mismatch = mismatchOf(now, update);
    if (!mismatch) return this.accept(now, update);
    // A plugin with no version is replaced where it lies, so an unchanged record does not prove unchanged files.
    if (now.version === install.version && now.folder === install.folder && isUntouched(now.folder, kept)) {
      const said =
        result.complaint ?? (result.json?.refreshFailed ? 'it could not reach the remote' : result.json?.message);
      throw new StepError('claude-failed', `Claude Code did not update it: ${said}`);
    }
    return this.takeBack(now, kept, mismatch, update);
  }

  private accept(now: Install, update: ReadyUpdate): Update {
    try {
      keepPlugin(now, 'after-update', this.folders, this.context.now());
      return { ...update, outcome: 'updated' };
    } catch (error) {
      return {
        ...update,
        outcome: 'updated',
        reason: { code: 'not-recorded', message: `No copy of the new version was kept: ${causeOf(error).message}` },
      };
    }
  }

  private async takeBack(now: Install, kept: Snapshot, mismatch: string, update: ReadyUpdate): Promise<Update> {
    const { folders, context } = this;
    const found = `What Claude Code installed is not what was reviewed: ${mismatch}.`;
    await restorePlugin(now, keptVersion(kept, folders), folders, context.now()).catch((error) => {
      const retry = commandFor('upskill rollback', now.id);
      throw new StepError(
        'restore-failed',
        `${found} It is STILL INSTALLED. ${causeOf(error).message} Before your next session, run: ${retry}`,
      );
    });
    if (isFolder(now.folder) && !isTaken(now.folder, readInstalls(folders))) discardFolder(now.folder);
    const message = `${found} ${update.check.install.version} was restored. Run upskill update again, for a new review.`;
    return { ...update, outcome: 'restored', reason: { code: 'not-as-reviewed', message } };
  }

  /** A failure is an outcome, so that it does not stop the other updates. */
  apply(update: ReadyUpdate): Promise<Update> {
    return this.install(update).catch((error) => ({
      ...update,
      outcome: 'failed',
      reason: causeOf(error),
    }));
  }
}
