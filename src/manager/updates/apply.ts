// Applies one reviewed update through Claude Code. It fails, and so is taken back, unless it is what was reviewed.
import path from 'node:path';
import { applySteps } from '../../changes/apply.js';
import type { Change } from '../../changes/plan.js';
import { discardSteps } from '../../changes/plugin-plans.js';
import { TakeBackFailed } from '../../changes/run.js';
import type { EffectOf } from '../../changes/run-log.js';
import { isUntouched, newcomersSince } from '../../changes/steps/plugin-update.js';
import type { Transaction } from '../../changes/transaction.js';
import { withFoldersResolved } from '../../claude/folders.js';
import { authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import {
  type Folders,
  type Install,
  installKey,
  isTaken,
  readInstalls,
  reread,
} from '../../claude/plugins/installs.js';
import { cachePath, registryPath, splitPluginId } from '../../claude/plugins/registry.js';
import { type ClaudeResult, runClaude } from '../../claude/run.js';
import { StepError } from '../../system/errors.js';
import { isFolder } from '../../system/files.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { digestOf, listingOf } from '../../system/tree.js';
import { keepPluginSteps } from '../history/plugin-copies.js';
import { causeOf } from './check.js';
import type { ReadyUpdate, Update } from './plan.js';
import { mismatchOf, strayAmong } from './verify.js';

const NOT_AS_REVIEWED = 'not-as-reviewed';

/** What the update would put into the cache: the plugin, and each new dependency that was reviewed. */
function arrivals({ check: { install, offer }, review }: ReadyUpdate, { pluginsRoot }: Folders): Map<string, string> {
  const own = { id: install.id, version: offer.version, sha256: digestOf(authoredFiles(review.after)) };
  return new Map(
    [own, ...review.dependencies].flatMap(({ id, version, sha256 }) =>
      version && sha256 ? [[cachePath(pluginsRoot, id, version), sha256] as const] : [],
    ),
  );
}

/** Its action is the key of the install. */
export function updateChange(update: ReadyUpdate, folders: Folders): Change<string> {
  const { install } = update.check;
  const { pluginsRoot } = folders;
  const paths = [
    registryPath(pluginsRoot),
    path.join(pluginsRoot, 'known_marketplaces.json'),
    path.join(pluginsRoot, 'marketplaces', splitPluginId(install.id).marketplace),
    install.folder,
    ...arrivals(update, folders).keys(),
  ];
  return [{ type: 'feature', action: installKey(install), paths }];
}

/** The outcome of an update whose change failed, and has been taken back if that could be done. */
export function failedUpdate(update: ReadyUpdate, error: unknown): Update {
  const { id, version } = update.check.install;
  const reason = causeOf(error);
  if (reason.code !== NOT_AS_REVIEWED) return { ...update, outcome: 'failed', reason };
  if (error instanceof TakeBackFailed) {
    const message = `${causeOf(error.failure).message} It may be STILL INSTALLED. ${error.obstacle} Before your next session, run: ${commandFor('upskill rollback', id)}`;
    return { ...update, outcome: 'failed', reason: { code: 'restore-failed', message } };
  }
  const message = `${reason.message} ${version} was restored. For a new review: ${shellCommand('upskill update')}`;
  return { ...update, outcome: 'restored', reason: { ...reason, message } };
}

function claude(args: string[], { record }: Install, { context }: Transaction): Promise<ClaudeResult> {
  const env = withFoldersResolved(context.home, context.cwd, context.env);
  return runClaude(['plugin', ...args], { cwd: record.projectPath ?? context.home, env }, context);
}

/** A copy of a new version that is left in the cache would be installed in place of the reviewed one. */
async function clearStaleCopies(update: ReadyUpdate, transaction: Transaction): Promise<void> {
  for (const [folder, digest] of arrivals(update, transaction.folders)) {
    if (!isFolder(folder) || isTaken(folder, readInstalls(transaction.folders))) continue;
    if (digestOf(authoredFiles(installedTree(folder))) !== digest) await applySteps(discardSteps(folder), transaction);
  }
  transaction.checkpoint();
}

async function accept(
  update: ReadyUpdate,
  now: Install,
  newcomers: Install[],
  transaction: Transaction,
): Promise<Update> {
  const installed = new Set(readInstalls(transaction.folders).map(({ id }) => id));
  const lacking = update.review.dependencies.find(({ id }) => !installed.has(id));
  const reason = lacking && {
    code: 'dependency-missing',
    message: `Claude Code did not install what it depends on, and will not load it until you run: ${commandFor(`claude plugin install --scope ${now.record.scope}`, lacking.id)}`,
  };
  try {
    const steps = [now, ...newcomers].flatMap((one) => keepPluginSteps(one, installedTree(one.folder), 'after-update'));
    await applySteps(steps, transaction);
    return { ...update, outcome: 'updated', reason };
  } catch (error) {
    const message = `No copy of the new version was kept: ${causeOf(error).message}`;
    return { ...update, outcome: 'updated', reason: { code: 'not-recorded', message } };
  }
}

export class Updater {
  private readonly refreshed = new Map<string, Promise<ClaudeResult>>();

  /** `claude plugin update` trusts a catalogue that is under 30 seconds old, so it is refreshed first. */
  private async refresh(install: Install, transaction: Transaction): Promise<void> {
    const { marketplace } = splitPluginId(install.id);
    const refreshing =
      this.refreshed.get(marketplace) ??
      claude(['marketplace', 'update', '--json', '--', marketplace], install, transaction);
    this.refreshed.set(marketplace, refreshing);
    const { complaint } = await refreshing;
    if (complaint) throw new StepError('claude-failed', `Claude Code could not refresh its marketplace: ${complaint}`);
  }

  async apply(update: ReadyUpdate, transaction: Transaction): Promise<Update> {
    const { folders, context } = transaction;
    const { install, offer } = update.check;
    const { id, record, folder } = install;
    if (JSON.stringify(reread(install, folders)?.record) !== JSON.stringify(record))
      throw new StepError(
        'changed-meanwhile',
        `Something else changed it during the review. For a new one: ${shellCommand('upskill update')}`,
      );
    await this.refresh(install, transaction);
    await clearStaleCopies(update, transaction);

    const next = { version: offer.version, digest: digestOf(authoredFiles(update.review.after)) };
    const present = installedTree(folder);
    await applySteps(keepPluginSteps(install, present, 'before-update', next), transaction);
    const effect: EffectOf<'updated-plugin'> = {
      effect: 'updated-plugin',
      path: folder,
      id,
      record,
      copy: listingOf(present),
      reviewed: next.digest,
      startedAt: context.now(),
      installs: readInstalls(folders).map(installKey),
    };
    transaction.note(effect);
    const result = await claude(['update', '--json', '--scope', record.scope, '--', id], install, transaction);

    // The registry tells what happened. Claude Code says "up to date" when it could not fetch, too.
    const now = reread(install, folders);
    if (!now) throw new StepError('changed-meanwhile', 'It was uninstalled during the update.');
    const newcomers = newcomersSince(effect, transaction);
    const mismatch = mismatchOf(now, update) ?? strayAmong(newcomers, update);
    if (!mismatch) return accept(update, now, newcomers, transaction);
    if (!isUntouched(now, effect))
      throw new StepError(NOT_AS_REVIEWED, `What Claude Code installed is not what was reviewed: ${mismatch}.`);
    const said =
      result.complaint ?? (result.json?.refreshFailed ? 'it could not reach the remote' : result.json?.message);
    throw new StepError('claude-failed', `Claude Code did not update it: ${said}`);
  }
}
