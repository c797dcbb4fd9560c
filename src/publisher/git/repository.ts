// The user's own repository.
import path from 'node:path';
import type { Context } from '../../system/context.js';
import { InputError, StepError } from '../../system/errors.js';
import { entryExists } from '../../system/files.js';
import { type GitCall, type GitResult, runGit } from '../../system/git-run.js';
import { findRepositoryRoot } from '../../system/repository.js';
import { Scratch } from '../../system/scratch.js';
import { excerpt } from '../../system/text.js';
import { type Project, relativePath } from '../project.js';

type Call = Omit<GitCall, 'cwd'>;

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

/** A name that stands for itself, whatever characters it has. The global switch for this would reach the hooks. */
export function literal(name: string): string {
  return `:(literal)${name || '.'}`;
}

export class Repository {
  readonly root: string;
  readonly context: Context;

  constructor(root: string, context: Context) {
    this.root = root;
    this.context = context;
  }

  attempt(args: string[], call: Call = {}): Promise<GitResult> {
    return runGit(['--no-optional-locks', ...args], { ...call, cwd: this.root, isOwn: true }, this.context);
  }

  async bytes(args: string[], call?: Call): Promise<Buffer> {
    const result = await this.attempt(args, call);
    if (result.ok) return result.output;
    const command = args.find((arg) => !arg.startsWith('-'));
    throw new StepError('git-failed', `git ${command} failed in ${this.root}: ${gitWords(result)}.`);
  }

  async run(args: string[], call?: Call): Promise<string> {
    return (await this.bytes(args, call)).toString().trimEnd();
  }

  /** For a question to which git says "no" by failing. */
  async ask(args: string[]): Promise<string | undefined> {
    const result = await this.attempt(args);
    return result.ok ? result.output.toString().trimEnd() : undefined;
  }

  /** The fields of a command that is run with `-z`. */
  async fields(args: string[], call?: Call): Promise<string[]> {
    return (await this.bytes(args, call)).toString().split('\0').filter(Boolean);
  }

  nameOf(file: string): string {
    return relativePath(this.root, file);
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

  async isAncestor(commit: string, of: string): Promise<boolean> {
    return (await this.ask(['merge-base', '--is-ancestor', commit, of])) !== undefined;
  }

  textAt(commit: string, file: string): Promise<string | undefined> {
    return this.ask(['cat-file', 'blob', `${commit}:${this.nameOf(file)}`]);
  }

  /** Changed, staged and untracked files in or below the targets. */
  async uncommitted(targets: string[] = [this.root]): Promise<string[]> {
    const args = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--'];
    const records = await this.fields([...args, ...targets.map((target) => literal(this.nameOf(target)))]);
    return records.map((record) => record.slice(3));
  }

  /** Commits these paths and no others, whatever else is staged. */
  async commit(targets: string[], message: string): Promise<void> {
    const names = targets.map((target) => literal(this.nameOf(target)));
    await this.run(['add', '--all', '--', ...names]);
    await this.run(['commit', '--quiet', '--only', '--file=-', '--', ...names], { input: message });
  }
}

/** A repository around the project counts only if it tracks the project. Otherwise it is, say, the user's dotfiles. */
export async function repositoryOf({ root }: Pick<Project, 'root'>, context: Context): Promise<Repository | undefined> {
  const top = findRepositoryRoot(root);
  if (!top) return undefined;
  const repository = new Repository(top, context);
  const tracked = await repository.fields(['ls-files', '-z', '--', literal(repository.nameOf(root))]);
  return top === root || tracked.length > 0 ? repository : undefined;
}

export async function requireRepository(project: Project, context: Context): Promise<Repository> {
  const repository = await repositoryOf(project, context);
  if (repository && (await repository.commitOf('HEAD'))) return repository;
  throw new InputError('not-tracked', `${project.root} has no commit yet. Run: upskill publish init`);
}

/** The files of a folder that git tracks or would add. Without a repository, an empty one reads the ignore rules. */
export async function publishedFiles(
  folder: string,
  repository: Repository | undefined,
  context: Context,
): Promise<string[]> {
  const scratch = new Scratch(context);
  try {
    const git = repository ?? new Repository(folder, context);
    const extraEnv = repository ? {} : { GIT_DIR: scratch.folder(), GIT_WORK_TREE: folder };
    if (!repository) await git.run(['init', '--quiet', '--template='], { extraEnv });
    const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', literal(git.nameOf(folder))];
    const names = new Set(await git.fields(args, { extraEnv }));
    return [...names].map((name) => path.join(git.root, name)).filter(entryExists);
  } finally {
    scratch.remove();
  }
}
