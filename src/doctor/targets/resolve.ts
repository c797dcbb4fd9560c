// From what a person typed to the subjects that it means.
import path from 'node:path';
import type { Library } from '../../claude/library.js';
import { expandHome } from '../../claude/locations.js';
import { openMarketplace } from '../../claude/plugins/marketplace.js';
import { marketplaceFinder } from '../../claude/plugins/marketplaces.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { remoteOfSource } from '../../claude/plugins/sources.js';
import type { Skill } from '../../claude/skill.js';
import type { Unpacked } from '../../git/clone.js';
import type { Fetcher } from '../../git/fetcher.js';
import { type Remote, UnreachableError } from '../../git/remote.js';
import { withoutLogin } from '../../git/run.js';
import { uniqueBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { entryExists, isFile, isFolder, isInside, realPath } from '../../system/files.js';
import type { Unread } from '../finding.js';
import { hasOwnFile, isSkill, type Listing, type Subject } from '../subject.js';
import { parseRemote } from './address.js';
import { isArchiveName, unpackArchive } from './archive.js';
import { subjectsInFolder } from './folder.js';
import { type Installed, installedIn } from './installed.js';
import { isSameRepository, type Origin, originOfClone } from './origin.js';
import { subjectsAt } from './paths.js';
import { elsewhere, ownFolderOf, subjectsOfMarketplace, subjectsOfPlugin } from './plugin.js';

const MAX_REFS_COMPARED = 3;

/** A temporary copy, and what reports call it. */
export interface Copy {
  folder: string;
  label: string;
  commit?: string;
}

export interface Resolver {
  context: Context;
  library: Library;
  /** Absent for a command that may only work on the user's own files. */
  fetcher?: Fetcher;
  lookUpName(query: string): { skills: Skill[]; plugins: Plugin[] } | undefined;
  notFound(query: string): InputError;
  onFetch?(label: string): void;
}

export interface Targets {
  subjects: Subject[];
  copies: Copy[];
}

type Work = Resolver & { installed: Installed; copies: Copy[] };

function fetcherFor(label: string, { fetcher }: Work): Fetcher {
  if (fetcher) return fetcher;
  throw new InputError('not-yours', `${label} is not a folder of yours. Clone or unpack it first.`);
}

async function fetched({ url, ref, subfolder }: Remote, work: Work): Promise<Unpacked> {
  const label = withoutLogin(url).replace(/^https:\/\/github\.com\/|\.git\/?$/g, '');
  const fetcher = fetcherFor(label, work);
  work.onFetch?.(label);
  const checkout = await fetcher
    .clone({ url, ref })
    .then((clone) => clone.unpack(subfolder))
    .catch((error: unknown) => {
      if (!(error instanceof UnreachableError)) throw error;
      throw new InputError('fetch-failed', `${error.address} cannot be fetched: ${error.reason}.`);
    });
  work.copies.push({ folder: checkout.folder, label, commit: checkout.commit });
  return checkout;
}

function withSubmodules(subjects: Subject[], { submodules }: Unpacked): Subject[] {
  return subjects.map((subject) => {
    const folder = isSkill(subject) ? subject.folder : subject.path;
    const own = submodules.filter((file) => folder && isInside(file, folder));
    return {
      ...subject,
      absent: [
        ...(subject.absent ?? []),
        ...own.map((file): Unread => ({ file, reason: 'is a git submodule', canRun: true })),
      ],
    };
  });
}

/** An entry may name the branch or tag of the very commit that was fetched, which only the remote can confirm. */
async function originOf(remote: Remote, { folder, commit }: Unpacked, { fetcher }: Work): Promise<Origin> {
  const refs = [remote.ref ?? 'HEAD', commit];
  const { catalogue } = openMarketplace({ source: 'directory' }, folder);
  const named = (catalogue.ok ? [...catalogue.value.entries.values()] : [])
    .flatMap(({ source }) => remoteOfSource(source) ?? [])
    .filter((other) => isSameRepository(other, remote))
    .map(({ ref = 'HEAD' }) => ref)
    .filter((ref) => !refs.includes(ref));
  for (const ref of [...new Set(named)].slice(0, MAX_REFS_COMPARED)) {
    const clone = await fetcher?.clone({ url: remote.url, ref }).catch((error: unknown) => {
      if (!(error instanceof UnreachableError)) throw error;
    });
    if (clone?.commit === commit) refs.push(ref);
  }
  return { url: remote.url, root: folder, refs };
}

async function fromRemote(remote: Remote, work: Work): Promise<Subject[]> {
  const checkout = await fetched(remote, work);
  const name = remote.subfolder ? undefined : path.basename(remote.url, '.git');
  const [folder, origin] = [enter(checkout, remote), await originOf(remote, checkout, work)];
  return withSubmodules(subjectsInFolder({ folder, owner: 'stranger', name, origin }), checkout);
}

function enter({ folder }: Unpacked, { url, subfolder = '' }: Remote): string {
  const inner = path.join(folder, subfolder);
  if (isInside(inner, folder) && realPath(inner) === inner) return inner;
  throw new InputError('fetch-failed', `${subfolder} in ${withoutLogin(url)} leads out of the repository.`);
}

async function fromArchive(file: string, work: Work): Promise<Subject[]> {
  const folder = fetcherFor(file, work).scratch.folder();
  await unpackArchive(file, folder);
  work.copies.push({ folder, label: file });
  return subjectsInFolder({ folder, owner: 'stranger', name: path.parse(file).name });
}

async function fromListing(listing: Listing, work: Work): Promise<Subject[]> {
  const { entry, marketplace } = listing;
  const remote = remoteOfSource(entry.source);
  if (remote) {
    const checkout = await fetched(remote, work);
    return withSubmodules(subjectsOfPlugin(enter(checkout, remote), 'stranger', listing), checkout);
  }
  const root = ownFolderOf(marketplace, entry.source);
  const absent = root ? [] : [elsewhere(entry, marketplace.catalogueFile)];
  return subjectsOfPlugin(root, 'stranger', listing).map((subject) => ({ ...subject, absent }));
}

function byName(target: string, work: Work): Subject[] | undefined {
  const { skills = [], plugins = [] } = work.lookUpName(target) ?? {};
  const subjects = [...skills.filter(hasOwnFile).map(work.installed.skill), ...plugins.flatMap(work.installed.plugin)];
  return subjects.length > 0 ? subjects : undefined;
}

async function resolveOne(target: string, work: Work): Promise<Subject[]> {
  const { context, library, installed } = work;
  if (target.trim() === '')
    throw new InputError('usage', 'A target is empty. Name a skill, a plugin, a path or a repository.');
  const onDisk = path.resolve(context.cwd, expandHome(target, context.home));
  const isPath = entryExists(onDisk);
  const named = isPath && /[\\/]|^\.+$/.test(target) ? undefined : byName(target, work);
  if (named) return named;
  if (isPath)
    return isArchiveName(onDisk) && isFile(onDisk) ? fromArchive(onDisk, work) : subjectsAt(onDisk, library, installed);

  const listing = /^[^/:]+@[^/:]+$/.test(target) ? installed.listing(target) : undefined;
  if (listing) return fromListing(listing, work);
  const { marketplace } = marketplaceFinder({ ...library.setup, problems: [] })(target);
  if (marketplace) return subjectsOfMarketplace(marketplace.location, 'stranger', originOfClone(marketplace.location));
  // "skills/tpyo" is a slip in a path, and no reason to go to the network.
  const remote = isFolder(path.resolve(context.cwd, target.split('/', 1)[0] ?? '')) ? undefined : parseRemote(target);
  if (remote) return fromRemote(remote, work);
  throw /[\\/]|\.(md|zip|skill)$/.test(target.replace(/^\/(?=[^/]+$)/, ''))
    ? new InputError('not-found', `${onDisk} does not exist.`)
    : work.notFound(target);
}

/** With no target, everything that is installed. */
export async function resolveTargets(targets: string[], resolver: Resolver): Promise<Targets> {
  const work: Work = { ...resolver, installed: installedIn(resolver.library), copies: [] };
  const groups = targets.length === 0 ? [work.installed.all()] : [];
  for (const target of targets) {
    const subjects = await resolveOne(target, work);
    if (subjects.length === 0)
      throw new InputError('no-skills', `${withoutLogin(target)} holds no skill, command or plugin.`);
    groups.push(subjects);
  }
  return {
    subjects: uniqueBy(groups.flat(), ({ kind, id, path: file }) => [kind, id, file].join('\0')),
    copies: work.copies,
  };
}
