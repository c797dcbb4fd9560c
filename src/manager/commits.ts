import { createHash } from 'node:crypto';
import path from 'node:path';
import { MAX_COMMAND_OR_PLUGIN_BYTES } from '../claude/release.js';
import type { Problem } from '../claude/status.js';
import { findGit } from '../git/program.js';
import { queryGit } from '../git/query.js';
import { repositoryFinder } from '../git/roots.js';
import { groupBy } from '../system/collections.js';
import type { Context } from '../system/context.js';
import { ancestry, readBytes } from '../system/files.js';

const PARALLEL_QUERIES = 8;
const LOG = [
  'log',
  '--format=%h %ct',
  '--abbrev=7',
  '--raw',
  '-c',
  '--root',
  '-z',
  '--no-renames',
  '--no-color',
  '--no-follow',
  '--ignore-missing',
  '--stdin',
];

/** A skill's main file, and all that is part of it: its folder, or that same file. Both are real paths. */
export interface Tracked {
  file: string;
  extent: string;
}

export interface LastCommit {
  sha: string;
  time: number;
  /** The start of the main file's object id, as last committed. */
  blob: string;
}

/** One walk through the history, newest first, that ends when every main file has been met. */
async function lastCommitsIn(
  repository: string,
  items: Tracked[],
  program: string,
  { env }: Context,
  problems: Problem[],
): Promise<[string, LastCommit][]> {
  const extents = new Set(items.map(({ extent }) => extent));
  const awaited = new Set(items.map(({ file }) => file));
  const newest = new Map<string, Omit<LastCommit, 'blob'>>();
  const blobs = new Map<string, string>();
  let commit = { sha: '', time: 0 };
  let change: string | undefined;

  // The fields are "<sha> <time>" for a commit, then ":<modes> <blobs> <status>" and a path for each change.
  function onField(field: string): boolean {
    if (change === undefined) {
      const text = field.trim();
      const [sha = '', seconds] = text.split(' ');
      if (text.startsWith(':')) change = text;
      else if (text) commit = { sha, time: Number(seconds) * 1000 };
      return true;
    }
    const file = path.join(repository, field);
    for (const part of ancestry(file)) if (extents.has(part) && !newest.has(part)) newest.set(part, commit);
    const blob = change.split(' ').at(-2) ?? '';
    const isDeleted = /^0*$/.test(blob);
    if (awaited.delete(file) && !isDeleted) blobs.set(file, blob);
    change = undefined;
    return awaited.size > 0;
  }

  const folders = items.map(
    ({ extent }) => (extent === repository ? '' : path.relative(repository, path.dirname(extent))) || '.',
  );
  const pathspecs = [...new Set(folders)]
    .filter((folder) => !/[\r\n]/.test(folder))
    .map((folder) => folder.replaceAll(path.sep, '/'));
  const complaint = await queryGit(
    { program, repository, args: LOG, input: ['HEAD', '--', ...pathspecs, ''].join('\n'), env },
    onField,
  );
  // An empty `.git` folder, or a repository with no commit, simply has no history.
  if (complaint && !/not a git repository|does not have any commits/.test(complaint)) {
    const message = `The history of ${repository} cannot be read (${complaint}), so its skills may show as untracked.`;
    problems.push({
      code: 'history-unreadable',
      path: repository,
      message,
      fix: 'Run git log there to see what is wrong.',
    });
  }
  return items.flatMap(({ file, extent }): [string, LastCommit][] => {
    const [last, blob] = [newest.get(extent), blobs.get(file)];
    return last && blob ? [[file, { ...last, blob }]] : [];
  });
}

/** The last commit of each tracked item, by its main file. git runs once a repository. */
export async function lastCommits(
  items: Tracked[],
  context: Context,
  problems: Problem[],
): Promise<Map<string, LastCommit>> {
  const repositoryOf = repositoryFinder();
  const byRepository = groupBy(items, ({ file }) => repositoryOf(path.dirname(file)));
  const queue = [...byRepository].flatMap(([repository, members]) => (repository ? { repository, members } : []));
  const commits = new Map<string, LastCommit>();
  const [first] = queue;
  if (!first) return commits;
  const program = findGit(context.env, context.platform);
  if (!program) {
    const message = 'git is not on the PATH, so skills in repositories show as untracked.';
    problems.push({ code: 'git-missing', path: first.repository, message, fix: 'Install git.' });
    return commits;
  }
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) {
      for (const [file, commit] of await lastCommitsIn(next.repository, next.members, program, context, problems))
        commits.set(file, commit);
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_QUERIES }, work));
  return commits;
}

/** Hashes the file here, since `git status` would run the repository's filters. */
export function differsFromCommit(file: string, { blob }: LastCommit): boolean {
  const read = readBytes(file, MAX_COMMAND_OR_PLUGIN_BYTES);
  if (!read.ok) return false;
  const withUnixLineEnds = Buffer.from(read.value.toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  const isCommitted = (content: Buffer): boolean =>
    ['sha1', 'sha256'].some((hash) =>
      createHash(hash).update(`blob ${content.length}\0`).update(content).digest('hex').startsWith(blob),
    );
  return !isCommitted(read.value) && !isCommitted(withUnixLineEnds);
}
