// The user's own repository.
import path from 'node:path';
import type { Context } from '../system/context.js';
import { StepError } from '../system/errors.js';
import { excerpt } from '../system/text.js';
import { type GitCall, type GitResult, runGit } from './run.js';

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
    return path.relative(this.root, file).replaceAll(path.sep, '/');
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
