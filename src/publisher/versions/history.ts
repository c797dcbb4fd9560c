// The changes to a plugin since a commit, read from that commit's files and from the log.
import path from 'node:path';
import { listTree, type ObjectStore, unpackTree } from '../../git/objects.js';
import type { Repository } from '../../git/repository.js';
import { InputError } from '../../system/errors.js';
import { isFolder, readText } from '../../system/files.js';
import { Scratch } from '../../system/scratch.js';
import { plain } from '../markdown.js';
import { type Project, projectAt, skillsOf, type Unit } from '../project.js';
import { type Change, changesBetween, type State } from './changes.js';
import { followingPlaces, versionPlaces } from './places.js';
import { changedSince } from './releases.js';

const MAX_BYTES = 64 * 1024 * 1024;
const MAX_PATHS = 200;
const FIX = /^(?:(?:bug|hot)?fix(?:\([^)]*\))?!?:\s*|(?=fix(?:e[sd])? ))/i;

/** Hands over a folder as it was at a commit. The path does not exist if the folder did not. A partial clone fetches. */
export async function withFolderAt<T>(
  repository: Repository,
  commit: string,
  folder: string,
  use: (oldFolder: string) => T,
): Promise<T> {
  const scratch = new Scratch(repository.context);
  const subfolder = repository.nameOf(folder);
  const store: ObjectStore = {
    bytes: (args, call) => repository.bytes(args, { ...call, mayFetch: true }),
    refuse: (cause) => new InputError('fetch-failed', `${repository.root} cannot be read at ${commit}: ${cause}.`),
  };
  try {
    const root = scratch.folder();
    await unpackTree(store, await listTree(store, commit, subfolder), root);
    return use(path.join(root, subfolder));
  } finally {
    scratch.remove();
  }
}

function stateOf(project: Project, unit: Unit): State {
  return { root: unit.root, skills: skillsOf(unit, project.root), declarations: { ...unit.entry, ...unit.manifest } };
}

/** A file cannot show that a change of wording is a fix. The subjects of its commits can. */
async function withFixes(repository: Repository, commit: string, changes: Change[]): Promise<Change[]> {
  const subjectsFor = async (paths: string[]): Promise<string[]> => {
    const scope = paths.slice(0, MAX_PATHS).map((file) => repository.pathspec(file));
    const log = ['log', '-z', '--reverse', '--no-merges', '--format=%s', `${commit}..HEAD`];
    return repository.fields([...log, '--', ...scope], { mayFetch: true });
  };
  const kept: Change[] = [];
  const fixes = new Set<string>();
  for (const change of changes) {
    const subjects = change.paths ? await subjectsFor(change.paths) : [];
    const own = subjects.filter((subject) => FIX.test(subject));
    for (const subject of own) fixes.add(plain(subject.replace(FIX, '').replace(/^./, (first) => first.toUpperCase())));
    if (own.length === 0 || own.length < subjects.length) kept.push(change);
  }
  return [...kept, ...[...fixes].map((text): Change => ({ level: 'patch', section: 'Fixed', text }))];
}

function withoutVersions(file: string): string | undefined {
  return readText(file, MAX_BYTES)?.replace(/"version"\s*:\s*"[^"]*"|\r/g, '');
}

export async function changesSince(
  repository: Repository,
  project: Project,
  unit: Unit,
  commit: string,
): Promise<Change[]> {
  const files = await changedSince(repository, project, unit, commit);
  const changes = await withFolderAt(repository, commit, project.root, (oldRoot) => {
    const then = (file: string): string => path.join(oldRoot, path.relative(project.root, file));
    const old = projectAt(oldRoot, [then(unit.root)]);
    const oldUnit =
      old.units.find(({ name }) => name === unit.name) ?? old.units.find(({ root }) => root === then(unit.root));
    const before = oldUnit
      ? stateOf(old, oldUnit)
      : {
          root: then(unit.root),
          skills: isFolder(then(unit.root)) ? skillsOf({ ...unit, root: then(unit.root) }) : [],
        };
    const stating = [...versionPlaces(project, unit), ...followingPlaces(project, unit)].map(({ file }) => file);
    const isOnlyBumped = (file: string): boolean =>
      stating.includes(file) && withoutVersions(file) === withoutVersions(then(file));
    return changesBetween(
      before,
      stateOf(project, unit),
      files.filter((file) => !isOnlyBumped(file)),
    );
  });
  return withFixes(repository, commit, changes);
}
