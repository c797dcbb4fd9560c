// A repository on this machine. Only a command that writes, or reaches a remote, runs what its config names.
import path from 'node:path';
import type { Context } from '../system/context.js';
import { StepError } from '../system/errors.js';
import { excerpt } from '../system/text.js';
import { commandOf, literal } from './arguments.js';
import { runWithoutRepositoryFilters } from './filters.js';
import { OFFLINE, readOnlyArgs } from './read-only.js';
import { type GitCall, type GitResult, runGit } from './run.js';

export { literal };

interface Call extends Omit<GitCall, 'cwd' | 'isOwn'> {
  /** Lets a read fetch what a partial clone lacks. Never for a pre-approved command. */
  mayFetch?: boolean;
}

/** These run with the repository's hooks, filters and logins. Any other command is taken for a read. */
const WRITES = new Set(
  `add am apply branch checkout cherry-pick clone commit commit-tree fetch hash-object init ls-remote merge mv pull push
  read-tree rebase reset restore revert rm stash switch tag update-index update-ref worktree write-tree`.split(/\s+/),
);
/** These never look at the working tree, so no filter can run. */
const READS_NO_FILES = new Set(
  'cat-file check-ref-format config for-each-ref log ls-tree merge-base remote rev-list rev-parse symbolic-ref var'.split(
    ' ',
  ),
);
/** Older git can die of SIGPIPE once its fetch is refused, and then only the refusal is printed. */
const OBJECT_IS_MISSING =
  /promisor remote|lazy fetch|transport '.*' not allowed|unable to read|bad (object|file|tree)|could not get object info/i;

export const HOW_TO_COMPLETE_CLONE = 'Use a clone that was made without --filter.';

/** What git and its hooks said, without the hints, on one line. */
export function gitWords({ stderr, complaint }: GitResult & { ok: false }): string {
  const lines = (stderr ?? '').split('\n').filter((line) => !/^(hint:|To |\s*$)/.test(line));
  const words = lines.map((line) =>
    line
      .replace(/^(fatal|error|remote): |\.\s*$/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  );
  return excerpt(words.filter(Boolean).join('; ') || complaint || 'it gave no reason', 600);
}

export class Repository {
  readonly root: string;
  readonly context: Context;
  /** Whether a read has failed because this is a partial clone, and lacks an object. */
  hasMissedObjects = false;
  /** A fetch into a partial clone brings no files, so the reads that follow it may fetch them. */
  private hasFetched = false;

  constructor(root: string, context: Context) {
    this.root = root;
    this.context = context;
  }

  async attempt(args: string[], call: Call = {}): Promise<GitResult> {
    const command = commandOf(args);
    const asOwner = { ...call, cwd: this.root, isOwn: true };
    this.hasFetched ||= command === 'fetch';
    if (WRITES.has(command)) return runGit(['--no-optional-locks', ...args], asOwner, this.context);
    if (call.mayFetch || this.hasFetched) return runGit(readOnlyArgs(args), asOwner, this.context);
    const read = (someArgs: string[], more: Call = {}): Promise<GitResult> => {
      const extraEnv = { ...call.extraEnv, ...more.extraEnv, ...OFFLINE };
      return runGit(readOnlyArgs(someArgs), { ...call, ...more, cwd: this.root, extraEnv }, this.context);
    };
    const result = await (READS_NO_FILES.has(command)
      ? read(args)
      : runWithoutRepositoryFilters(args, this.root, this.context, read));
    if (result.ok || command === 'config' || !OBJECT_IS_MISSING.test(result.stderr ?? '') || !(await this.isPartial()))
      return result;
    this.hasMissedObjects = true;
    const complaint = `this partial clone lacks files of earlier commits, and a read does not fetch. ${HOW_TO_COMPLETE_CLONE}`;
    return { ok: false, complaint: complaint.replace(/\.$/, '') };
  }

  async bytes(args: string[], call?: Call): Promise<Buffer> {
    const result = await this.attempt(args, call);
    if (result.ok) return result.output;
    throw new StepError('git-failed', `git ${commandOf(args)} failed in ${this.root}: ${gitWords(result)}.`);
  }

  async run(args: string[], call?: Call): Promise<string> {
    return (await this.bytes(args, call)).toString().trimEnd();
  }

  /** For a question to which git says "no" by failing. */
  async ask(args: string[], call?: Call): Promise<string | undefined> {
    const result = await this.attempt(args, call);
    return result.ok ? result.output.toString().trimEnd() : undefined;
  }

  /** The fields of a command that is run with `-z`. */
  async fields(args: string[], call?: Call): Promise<string[]> {
    return (await this.bytes(args, call)).toString().split('\0').filter(Boolean);
  }

  nameOf(file: string): string {
    return path.relative(this.root, file).replaceAll(path.sep, '/');
  }

  /** Matches this file or folder alone, whatever characters its name has. */
  pathspec(file: string): string {
    return literal(this.nameOf(file));
  }

  commitOf(ref: string): Promise<string | undefined> {
    return this.ask(['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);
  }

  async branch(): Promise<string | undefined> {
    return (await this.ask(['symbolic-ref', '--quiet', 'HEAD']))?.replace(/^refs\/heads\//, '');
  }

  config(key: string): Promise<string | undefined> {
    return this.ask(['config', '--get', key]);
  }

  async isPartial(): Promise<boolean> {
    return Boolean(await this.ask(['config', '--get-regexp', '^(remote\\..*\\.promisor|extensions\\.partialclone)$']));
  }

  async isAncestor(commit: string, of: string): Promise<boolean> {
    return (await this.ask(['merge-base', '--is-ancestor', commit, of])) !== undefined;
  }

  textAt(commit: string, file: string): Promise<string | undefined> {
    return this.ask(['cat-file', 'blob', `${commit}:${this.nameOf(file)}`]);
  }

  /** Changed, staged and untracked files in or below the targets. */
  async uncommitted(targets: string[] = [this.root]): Promise<string[]> {
    const args = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--'];
    const records = await this.fields([...args, ...targets.map((target) => this.pathspec(target))]);
    return records.map((record) => record.slice(3));
  }

  /** Commits these paths and no others, whatever else is staged. */
  async commit(targets: string[], message: string, reflogAction = 'commit'): Promise<void> {
    const names = targets.map((target) => this.pathspec(target));
    await this.run(['add', '--all', '--', ...names]);
    await this.run(['commit', '--quiet', '--only', '--file=-', '--', ...names], {
      input: message,
      extraEnv: { GIT_REFLOG_ACTION: reflogAction },
    });
  }
}
