// What Claude Code would install for a marketplace's entry today, and under which version.
import path from 'node:path';
import { type Origin, treeToInstall } from '../../claude/plugins/cache.js';
import { readManifest } from '../../claude/plugins/manifest.js';
import { folderInMarketplace, type Marketplace } from '../../claude/plugins/marketplace.js';
import { remoteOfSource } from '../../claude/plugins/sources.js';
import type { Clone } from '../../git/clone.js';
import type { Fetcher } from '../../git/fetcher.js';
import { isSubmodule } from '../../git/objects.js';
import { InputError } from '../../system/errors.js';
import { isFolder, isInside, realPath } from '../../system/files.js';
import { asArray, asObject, asString, type JsonObject } from '../../system/json.js';
import { sha256, type Tree } from '../../system/tree.js';
import type { FreshMarketplace } from './catalogues.js';

export interface Offer {
  version: string;
  /** False when the version is only a commit, or `unknown`. */
  isDeclared: boolean;
  entry: JsonObject;
  marketplace: Marketplace;
  tree: Tree;
  /** The root of the repository that it lies in, where its changelog may be. */
  repository?: string;
  /** As its manifest and its entry declare them, unchecked. */
  dependencies: unknown[];
  /** Another plugin of its marketplace. */
  sibling(name: string): Promise<Offer | undefined>;
  /** Whether its files are the same upstream as at an earlier commit. */
  isUnchangedSince(commit: string | undefined): Promise<boolean>;
}

interface Located extends Origin {
  fallbackVersion: string;
  repository?: { root: string; clone: Clone };
}

const UNFETCHED: Readonly<Record<string, string>> = {
  command: 'It is made by a command that its marketplace names, and upskill runs no such command.',
  archive: 'It comes as an archive, which upskill does not fetch.',
};

function missingSource(where: string): InputError {
  return new InputError('source-missing', `Its marketplace names the folder ${where}, which is not there.`);
}

async function locate(
  source: unknown,
  { marketplace, clone }: FreshMarketplace,
  earlier: (string | undefined)[],
  fetcher: Fetcher,
): Promise<Located> {
  if (typeof source === 'string') {
    const [folder, within] = [folderInMarketplace(marketplace, source), realPath(marketplace.location)];
    if (!folder || !isFolder(folder) || !isInside(realPath(folder), within)) throw missingSource(source);
    const repository = clone && { root: within, clone };
    return { folder, within, repository, fallbackVersion: clone?.commit.slice(0, 12) ?? 'unknown' };
  }
  const { source: kind, path: subfolder } = asObject(source);
  if (kind === 'npm') {
    const { fetchPackage } = await import('./npm-package.js');
    return { folder: await fetchPackage(asObject(source), fetcher), fallbackVersion: 'unknown' };
  }
  const remote = remoteOfSource(source);
  if (!remote) {
    const cause = Object.hasOwn(UNFETCHED, String(kind)) ? UNFETCHED[String(kind)] : undefined;
    throw new InputError(
      'source-not-checked',
      cause ?? `Its source is of a kind that upskill does not know: ${asString(kind) ?? 'none'}.`,
    );
  }
  if (/(^|[\\/])\.\.([\\/]|$)|[\0\n]/.test(remote.subfolder ?? '')) throw missingSource(remote.subfolder ?? '');
  const own = await fetcher.clone({ ...remote, earlier });
  const root = await own.checkOut(remote.subfolder);
  const folder = path.join(root, remote.subfolder ?? '');
  if (!isFolder(folder) || !isInside(realPath(folder), root)) throw missingSource(String(subfolder));
  const isPart = kind === 'git-subdir';
  // Of a plugin that is a repository, Claude Code fetches every submodule, and fails without one.
  if (!isPart) await own.checkOutSubmodules((await own.entries()).filter(isSubmodule));
  const suffix = isPart ? `-${sha256(remote.subfolder ?? '.').slice(0, 8)}` : '';
  const fallbackVersion = own.commit.slice(0, 12) + suffix;
  return { folder, lacksSubmodules: isPart, repository: { root, clone: own }, fallbackVersion };
}

/** `earlier` names the commits that the plugin was installed from. */
export async function fetchOffer(
  entry: JsonObject,
  fresh: FreshMarketplace,
  earlier: (string | undefined)[],
  fetcher: Fetcher,
): Promise<Offer> {
  const located = await locate(entry.source, fresh, earlier, fetcher);
  const { folder, repository, fallbackVersion } = located;
  const manifest = readManifest(folder);
  if (!manifest.ok)
    throw new InputError(
      'upstream-invalid',
      `Its newest plugin.json ${manifest.detail}. Claude Code would not load that.`,
    );
  const declared = manifest.value?.version || asString(entry.version);
  const { tree, borrowed } = treeToInstall(located);

  async function isUnchangedSince(commit: string | undefined): Promise<boolean> {
    if (!repository || !commit) return false;
    const { root, clone } = repository;
    for (const place of [realPath(folder), ...borrowed]) {
      const name = path.relative(root, place).split(path.sep).join('/');
      const before = await clone.idAt(commit, name);
      if (!before || before !== (await clone.idAt(clone.commit, name))) return false;
    }
    return true;
  }

  return {
    version: declared || fallbackVersion,
    isDeclared: Boolean(declared),
    entry,
    marketplace: fresh.marketplace,
    tree,
    repository: repository?.root,
    dependencies: [manifest.value?.dependencies, entry.dependencies].flatMap(asArray),
    async sibling(name) {
      const { catalogue } = fresh.marketplace;
      const other = catalogue.ok ? catalogue.value.entries.get(name) : undefined;
      return other && fetchOffer(other, fresh, [], fetcher);
    },
    isUnchangedSince,
  };
}
