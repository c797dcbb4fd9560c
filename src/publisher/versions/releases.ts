// A plugin's tags, and what has changed in it since one of them.

import path from 'node:path';
import semver from 'semver';
import { declaredPaths } from '../../claude/plugins/containment.js';
import { manifestPath } from '../../claude/plugins/manifest.js';
import { isPaperwork } from '../../claude/plugins/paperwork.js';
import type { Repository } from '../../git/repository.js';
import { isInside, realPath } from '../../system/files.js';
import { asArray, asObject, asString } from '../../system/json.js';
import { loadJsoncParser } from '../../system/lazy-packages.js';
import { textAt } from '../json-files.js';
import { cataloguePath, ENTRY_COMPONENTS, type Project, relativePath, type Unit } from '../project.js';
import { sharesRoot, versionPlaces } from './places.js';

export interface Release {
  version: string;
  tag: string;
  commit: string;
}

/** semver's own test lets "v1.0.0" and " 1.0.0" pass. */
export function isVersion(text: string | undefined): text is string {
  return text !== undefined && /^\d\S*$/.test(text) && semver.valid(text) !== null;
}

/** Whether the plugin is all that the repository releases. */
function isAlone(repository: Repository, { root, units }: Project): boolean {
  return units.length === 1 && root === repository.root;
}

/** Dependency ranges read only `name--v1.0.0`. A plain `v1.0.0` would not say which part of a larger repository it is for. */
export function tagsFor(
  repository: Repository,
  project: Project,
  { name }: Unit,
  version: string,
): [string, ...string[]] {
  return isAlone(repository, project) ? [`v${version}`, `${name}--v${version}`] : [`${name}--v${version}`];
}

/** Where an unfinished release is noted in git's configuration, so that its tags are known for upskill's own. */
export function pendingKey({ name }: Unit): string {
  return `upskill.${name}.releasing`;
}

/** Newest first. */
export async function releasesOf(repository: Repository, project: Project, unit: Unit): Promise<Release[]> {
  const format = '--format=%(refname:strip=2) %(objectname) %(*objectname)';
  const lines = (await repository.run(['for-each-ref', format, 'refs/tags'])).split('\n');
  const withPrefix = (prefix: string): Release[] =>
    lines.flatMap((line) => {
      const [tag = '', object = '', peeled] = line.split(' ');
      const version = tag.slice(prefix.length);
      return tag.startsWith(prefix) && isVersion(version) ? { version, tag, commit: peeled || object } : [];
    });
  const own = withPrefix(`${unit.name}--v`);
  const plain = [...withPrefix('v'), ...withPrefix('')].filter(
    ({ version }) => !own.some((one) => one.version === version),
  );
  const newestFirst = (a: Release, b: Release): number => semver.rcompare(a.version, b.version);
  if (isAlone(repository, project)) return [...own, ...plain].sort(newestFirst);
  // Here a plain tag may be another's. It is this plugin's if the plugin had that version at it.
  const current = plain.find(({ version }) => version === unit.version);
  const stated = current && (await repository.textAt(current.commit, manifestPath(unit.root)));
  return [...own, ...(current && stated && textAt(stated, ['version']) === current.version ? [current] : [])].sort(
    newestFirst,
  );
}

/** The newest release that this branch has grown from. */
export async function lastRelease(repository: Repository, releases: Release[]): Promise<Release | undefined> {
  for (const release of releases) if (await repository.isAncestor(release.commit, 'HEAD')) return release;
  // A squashed or rebased history leaves its tags behind.
  return releases[0];
}

/** For a plugin without tags: the commit that gave it its version, or else its first. The search reads old files. */
export async function commitOfVersion(
  repository: Repository,
  project: Project,
  unit: Unit,
  { mayFetch } = { mayFetch: true },
): Promise<string | undefined> {
  const [{ file }] = versionPlaces(project, unit);
  const search = unit.version ? [`-S${JSON.stringify(unit.version)}`] : ['--diff-filter=A'];
  const args = ['log', '-1', '--format=%H', ...search, '--', repository.pathspec(file)];
  return (await repository.ask(args, { mayFetch })) || undefined;
}

/** The folders that make up a plugin. Those that share a root each have the skills that their entry lists. */
export function foldersOf(project: Project, unit: Unit): string[] {
  const lists = [unit.entry?.skills, unit.entry?.commands, unit.entry?.agents];
  const listed = declaredPaths(
    unit.root,
    lists.flatMap(asArray).flatMap((item) => asString(item) ?? []),
  );
  return sharesRoot(project, unit) && listed.length > 0 ? listed : [unit.root];
}

/** The files in or below the targets that differ between two commits, or between one and the working tree. */
export async function changedFiles(repository: Repository, commits: string[], targets: string[]): Promise<string[]> {
  const scope = ['--', ...targets.map((target) => repository.pathspec(target))];
  const diff = (...args: string[]): Promise<string[]> =>
    repository.fields(['diff', '-z', '--no-renames', ...args, ...scope]);
  // numstat reads the files, where a list of names would count one that was only touched.
  const byContent = async (...sides: string[]): Promise<string[]> =>
    (await diff('--numstat', ...sides)).map((record) => record.replace(/^\S+\t\S+\t/, ''));
  // A partial clone lacks the content of earlier commits, so up to the index only ids are compared.
  const byId = async (): Promise<string[]> =>
    commits.length > 1
      ? diff('--name-only', ...commits)
      : [...(await diff('--name-only', '--cached', ...commits)), ...(await byContent())];
  const changed = await ((await repository.isPartial()) ? byId() : byContent(...commits));
  const untracked =
    commits.length > 1 ? [] : await repository.fields(['ls-files', '-z', '--others', '--exclude-standard', ...scope]);
  const names = new Set([...changed, ...untracked]);
  return [...names].map((name) => path.join(repository.root, name));
}

/** An install copies what a link leads to, so a change there is a change to the plugin. */
async function linkTargets(repository: Repository, project: Project, folders: string[]): Promise<string[]> {
  const records = await repository.fields([
    'ls-files',
    '-z',
    '--stage',
    '--',
    ...folders.map((folder) => repository.pathspec(folder)),
  ]);
  return records
    .filter((record) => record.startsWith('120000 '))
    .map((record) => realPath(path.join(repository.root, record.slice(record.indexOf('\t') + 1))))
    .filter((target) => isInside(target, project.root));
}

async function isEntryChanged(
  repository: Repository,
  project: Project,
  { name, entry }: Unit,
  commit: string,
): Promise<boolean> {
  const catalogue = entry && (await repository.textAt(commit, cataloguePath(project.root)));
  const old = asArray(asObject(loadJsoncParser().parse(catalogue ?? '')).plugins)
    .map(asObject)
    .find((other) => other.name === name);
  return old !== undefined && ENTRY_COMPONENTS.some((key) => JSON.stringify(old[key]) !== JSON.stringify(entry?.[key]));
}

/** What its users would receive, and do not have from that commit. */
export async function changedSince(
  repository: Repository,
  project: Project,
  unit: Unit,
  commit: string,
): Promise<string[]> {
  const folders = foldersOf(project, unit);
  const linked = await linkTargets(repository, project, folders);
  const nested = project.units
    .map(({ root }) => root)
    .filter((root) => root !== unit.root && isInside(root, unit.root));
  const isContent = (file: string): boolean =>
    !isPaperwork(relativePath(unit.root, file)) && !nested.some((root) => isInside(file, root));
  const files = (await changedFiles(repository, [commit], [...folders, ...linked])).filter(isContent);
  return (await isEntryChanged(repository, project, unit, commit)) ? [...files, cataloguePath(project.root)] : files;
}
