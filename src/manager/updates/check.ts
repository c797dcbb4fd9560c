// Whether each install is up to date: by Claude Code's rule for versions, and then by content.

import semver from 'semver';
import { authoredFiles, installedTree } from '../../claude/plugins/cache.js';
import type { Install } from '../../claude/plugins/installs.js';
import { readManifest } from '../../claude/plugins/manifest.js';
import { folderInMarketplace, type Marketplace } from '../../claude/plugins/marketplace.js';
import { marketplaceFinder } from '../../claude/plugins/marketplaces.js';
import { isPaperwork } from '../../claude/plugins/paperwork.js';
import { splitPluginId } from '../../claude/plugins/registry.js';
import type { Setup } from '../../claude/setup.js';
import type { Fetcher } from '../../git/fetcher.js';
import { groupBy } from '../../system/collections.js';
import { InputError, StepError } from '../../system/errors.js';
import { isFolder } from '../../system/files.js';
import { asObject, asString, type JsonObject, own } from '../../system/json.js';
import { commandFor, shellCommand } from '../../system/shell-command.js';
import { digestOf, type Tree } from '../../system/tree.js';
import { type FreshMarketplace, freshMarketplace } from './catalogues.js';
import { declaresTheSame } from './declarations.js';
import { fetchOffer, type Offer } from './offer.js';
import type { UpdateState } from './states.js';

export interface Cause {
  code: string;
  message: string;
}

export interface Standing {
  state: UpdateState;
  latest: string | null;
  reason?: Cause;
}

export interface PluginCheck extends Standing {
  install: Install;
  /** The version that sessions load. */
  installed: string;
  isDowngrade?: boolean;
  offer?: Offer;
}

type Outcome = Omit<PluginCheck, 'install' | 'installed'> & { installed?: string };

/** A fault in upskill itself is thrown on. */
export function causeOf(error: unknown): Cause {
  if (error instanceof InputError || error instanceof StepError) return { code: error.code, message: error.message };
  throw error;
}

/** What could not be fetched or read is a result of the check, and does not end it. */
export function standingAfter(error: unknown): Standing {
  const reason = causeOf(error);
  return { state: reason.code === 'unreachable' ? 'unreachable' : 'unknown', latest: null, reason };
}

/** Only versions that are numbers have an order. A commit's hash has none, even if it is all digits. */
export function isLower(version: string, than: string): boolean {
  const [a, b] = [version, than].map((text) =>
    /^v?\d{1,6}(\.|$)/.test(text) ? (semver.parse(text, true) ?? semver.coerce(text, { loose: true })) : null,
  );
  return Boolean(a && b && semver.lt(a, b));
}

function withoutBump({ version, entry }: Offer): Cause {
  const listed = asString(entry.version);
  const ignored = listed && listed !== version ? ` Its marketplace says ${listed}, but plugin.json counts.` : '';
  return {
    code: 'not-bumped',
    message: `Its author changed it and left the version at ${version}.${ignored} Claude Code compares only versions, so it will not deliver the change until the author raises the version.`,
  };
}

async function judge({ record, version, folder }: Install, offer: Offer): Promise<Outcome> {
  const latest = offer.version;
  if (offer.isDeclared && latest !== version)
    return { state: 'outdated', latest, offer, isDowngrade: isLower(latest, version) };
  // As in `publish check`, a new README or CI file calls for no new version.
  const contentOf = (tree: Pick<Tree, 'files'>): string =>
    digestOf(authoredFiles(tree).filter(({ path }) => !offer.isDeclared || !isPaperwork(path)));
  const hasSameFiles = contentOf(installedTree(folder)) === contentOf(offer.tree);
  const { relativeSource = offer.entry.source } = asObject(record.entryDeclarations);
  // Files that differ while upstream has not moved were changed here, by the user or by the plugin itself.
  const isSame =
    declaresTheSame(record.entryDeclarations, offer.entry) &&
    (hasSameFiles || (relativeSource === offer.entry.source && (await offer.isUnchangedSince(record.gitCommitSha))));
  if (isSame) return { state: 'current', latest: version };
  // A plugin with no version at all is fetched anew on each update.
  if (latest !== version || latest === 'unknown') return { state: 'outdated', latest, offer };
  return { state: 'changed-without-bump', latest, offer, reason: withoutBump(offer) };
}

function entryFor(id: string, { catalogue }: Marketplace): JsonObject {
  if (!catalogue.ok)
    throw new InputError('upstream-invalid', `The marketplace.json of its marketplace ${catalogue.detail}.`);
  const { name, marketplace } = splitPluginId(id);
  const entry = catalogue.value.entries.get(name);
  if (entry) return entry;
  const renamed = asString(own(catalogue.value.renames, name));
  if (renamed)
    throw new InputError(
      'renamed',
      `Its marketplace has renamed it. To follow, run: ${commandFor('claude plugin install', `${renamed}@${marketplace}`)}`,
    );
  throw new InputError(
    'delisted',
    'Its marketplace no longer lists it. Claude Code stops loading it once it sees that.',
  );
}

function readInPlace(marketplace: Marketplace, entry: JsonObject, recorded: string): Outcome {
  const folder = folderInMarketplace(marketplace, entry.source);
  if (!folder || !isFolder(folder))
    throw new InputError('source-missing', `Its folder ${folder ?? entry.source} is not there.`);
  const manifest = readManifest(folder);
  const version = (manifest.ok && manifest.value?.version) || asString(entry.version) || recorded;
  const message = `Sessions read it straight from ${folder}, so it has no updates of its own.`;
  return { state: 'current', installed: version, latest: version, reason: { code: 'read-in-place', message } };
}

async function checkPlugin(
  installs: [Install, ...Install[]],
  opening: Promise<FreshMarketplace>,
  fetcher: Fetcher,
): Promise<PluginCheck[]> {
  let offer: Promise<Offer> | undefined;
  async function check(install: Install): Promise<Outcome> {
    const { id, record, folder, version } = install;
    const fresh = await opening;
    const entry = entryFor(id, fresh.marketplace);
    if (fresh.marketplace.isReadInPlace && typeof entry.source === 'string')
      return readInPlace(fresh.marketplace, entry, version);
    if (record.projectPath !== undefined && !isFolder(record.projectPath))
      throw new InputError(
        'project-gone',
        `Its project ${record.projectPath} is gone. Run: ${shellCommand('upskill repair')}`,
      );
    if (!isFolder(folder))
      throw new InputError('copy-missing', `Its installed copy is gone. Run: ${shellCommand('upskill repair')}`);
    if (record.resolvedVersion)
      throw new InputError(
        'version-range',
        'Another plugin holds it to a range of versions, and upskill does not follow those.',
      );
    offer ??= fetchOffer(
      entry,
      fresh,
      installs.map((other) => other.record.gitCommitSha),
      fetcher,
    );
    return judge(install, await offer);
  }
  return Promise.all(
    installs.map(async (install) => ({
      install,
      installed: install.version,
      ...(await check(install).catch(standingAfter)),
    })),
  );
}

export async function checkPlugins(installs: Install[], setup: Setup, fetcher: Fetcher): Promise<PluginCheck[]> {
  const findMarketplace = marketplaceFinder({ ...setup, problems: [] });
  async function open(name: string, members: Install[]): Promise<FreshMarketplace> {
    const { marketplace, verdict } = findMarketplace(name);
    // A local copy that is damaged does not stop the check. A policy does.
    if (verdict && (!marketplace || verdict.code === 'blocked-by-policy'))
      throw new InputError(verdict.code, `${verdict.message} ${verdict.fix}`);
    const fromItself = members.filter(({ record }) => asObject(record.entryDeclarations).relativeSource !== undefined);
    return freshMarketplace(
      marketplace as Marketplace,
      fromItself.map(({ record }) => record.gitCommitSha),
      fetcher,
    );
  }
  const byMarketplace = [...groupBy(installs, ({ id }) => splitPluginId(id).marketplace)];
  const checks = await Promise.all(
    byMarketplace.flatMap(([name, members]) => {
      const opening = open(name, members);
      return [...groupBy(members, ({ id }) => id).values()].map((ofPlugin) => checkPlugin(ofPlugin, opening, fetcher));
    }),
  );
  const byInstall = new Map(checks.flat().map((check) => [check.install, check]));
  return installs.flatMap((install) => byInstall.get(install) ?? []);
}
