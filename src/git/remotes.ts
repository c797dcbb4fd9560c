// Shallow clones in scratch folders. Each remote is asked once, however many plugins and skills come from it.
// Unlike checkout.ts this makes a working tree, since an install gets what attributes and submodules make of a commit.
import path from 'node:path';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Context, Environment } from '../system/context.js';
import { StepError } from '../system/errors.js';
import { exists } from '../system/files.js';
import type { Scratch } from '../system/scratch.js';
import type { Remote } from './checkout.js';
import { LISTING_LIMIT } from './limits.js';
import { runGit, withoutLogin } from './run.js';

const PARALLEL_REMOTES = 6;
const FULL_HASH = /^[\da-f]{40}$/;
const NEEDS_LOGIN = /could not read (Username|Password)|Authentication failed|repository .* not found/i;
const COMMIT_IS_GONE = /not our ref|unadvertised object/i;
const TIP = 'refs/upskill/tip';
const FETCH = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', '--depth=1'];

export function unreachable(address: string, cause: string): StepError {
  return new StepError('unreachable', `${withoutLogin(address)} cannot be reached: ${cause.replace(/\.$/, '')}.`);
}

function unattended(env: Environment, timeoutMs: number): Environment {
  // Stopping git leaves its helper waiting on a silent server, so the helper gets a limit of its own.
  const seconds = Math.ceil(timeoutMs / 1000) + 1;
  const ssh = env.GIT_SSH_COMMAND ?? (env.GIT_SSH ? undefined : 'ssh');
  return {
    // git's own rule for protocols applies, under which a submodule may not name a folder on this machine.
    GIT_ALLOW_PROTOCOL: undefined,
    ...env,
    GIT_SSH_COMMAND: /^ssh( |$)/.test(ssh ?? '') ? `${ssh} -o BatchMode=yes -o ConnectTimeout=${seconds}` : ssh,
    GIT_HTTP_LOW_SPEED_LIMIT: '1',
    GIT_HTTP_LOW_SPEED_TIME: String(seconds),
    // An empty askpass program stops an editor's login window as well.
    GIT_ASKPASS: '',
    SSH_ASKPASS_REQUIRE: 'never',
  };
}

export interface Clone {
  commit: string;
  /** Writes out one folder, or else all with the submodules. Resolves to the repository's root. */
  checkOut(subfolder?: string): Promise<string>;
  /** git's id for what a commit has at a path, if the remote has that commit and it has the path. */
  idAt(commit: string, name: string): Promise<string | undefined>;
}

export interface Wish extends Remote {
  /** Earlier commits that will be compared with, fetched in the same request. */
  earlier?: (string | undefined)[];
}

export class Remotes {
  readonly scratch: Scratch;
  readonly timeoutMs: number;
  readonly context: Context;
  private readonly limit: LimitFunction = pLimit(PARALLEL_REMOTES);
  private readonly asked = new Map<string, Promise<unknown>>();
  private readonly waiting = new Set<string>();
  private readonly onProgress: (text: string) => void;

  constructor(scratch: Scratch, timeoutMs: number, onProgress: (text: string) => void, context: Context) {
    this.scratch = scratch;
    this.timeoutMs = timeoutMs;
    this.onProgress = onProgress;
    this.context = { ...context, env: unattended(context.env, timeoutMs) };
  }

  /** Runs `ask` for the first caller with this address and variant. Later ones share its answer. */
  once<T>(address: string, variant: string, ask: () => Promise<T>): Promise<T> {
    const key = `${address.replace(/(\.git)?\/?$/, '')}\0${variant}`;
    const report = (): void => {
      const [first] = this.waiting;
      const done = `${this.asked.size - this.waiting.size} of ${this.asked.size} have answered`;
      if (first) this.onProgress(`Asking remotes: ${done}. Waiting for ${withoutLogin(first.split('\0')[0] ?? '')}`);
    };
    if (!this.asked.has(key)) {
      this.waiting.add(key);
      const answer = this.limit(ask).finally(() => {
        this.waiting.delete(key);
        report();
      });
      this.asked.set(key, answer);
      report();
    }
    return this.asked.get(key) as Promise<T>;
  }

  clone(wish: Wish): Promise<Clone> {
    return this.once(wish.url, wish.ref ?? 'HEAD', () => this.fetch(wish));
  }

  private async fetch({ url, ref = 'HEAD', subfolder, earlier = [] }: Wish): Promise<Clone> {
    if (url.startsWith('-') || /^\w+::/.test(url)) throw unreachable(url, 'that is not the address of a repository');
    if (!/^[^\s\0:*?[\\^~+-][^\s\0:*?[\\^~]*$/.test(ref))
      throw unreachable(url, `"${ref}" is not a branch, tag or commit`);
    const cwd = this.scratch.folder();
    const attempt = (args: string[], input?: string) =>
      runGit(args, { cwd, input, timeoutMs: this.timeoutMs, outputLimit: LISTING_LIMIT }, this.context);
    const git = async (args: string[], input?: string): Promise<string> => {
      const result = await attempt(args, input);
      if (result.ok) return result.output.toString().trim();
      throw unreachable(url, result.complaint);
    };
    // Of a large repository with one wanted folder, only that folder's content is sent.
    const fetch = [...FETCH, ...(subfolder ? ['--filter=blob:none'] : []), 'origin'];
    const fetchFrom = async (address: string, commits: string[]): Promise<string | undefined> => {
      await git(['config', '--', 'remote.origin.url', address]);
      const result = await attempt([...fetch, `+${ref}:${TIP}`, ...commits]);
      if (result.ok) return undefined;
      return commits.length > 0 && COMMIT_IS_GONE.test(result.complaint) ? fetchFrom(address, []) : result.complaint;
    };

    await git(['init', '--quiet', '--template=']);
    const tried = new Set(earlier.filter((commit): commit is string => FULL_HASH.test(commit ?? '')));
    const complaint = await fetchFrom(url, [...tried]);
    if (complaint !== undefined) {
      if (!NEEDS_LOGIN.test(complaint)) throw unreachable(url, complaint);
      // Claude Code reaches a private repository on GitHub with the user's SSH key.
      const bySsh = url.replace(/^https:\/\/github\.com\//, 'git@github.com:');
      if (bySsh === url || (await fetchFrom(bySsh, [...tried])) !== undefined)
        throw unreachable(url, 'it does not exist, or needs a login that git does not have');
    }
    const commit = await git(['rev-parse', '--verify', `${TIP}^{commit}`]);
    const inTurn = pLimit(1);
    const written = new Set<string>();

    async function checkOut(wanted: string): Promise<string> {
      if (written.has('') || written.has(wanted)) return cwd;
      // Only for its limit: nothing would stop the checkout itself.
      await git(['--literal-pathspecs', 'ls-tree', '-r', '-z', commit, ...(wanted ? ['--', wanted] : [])]);
      if (wanted) await git(['sparse-checkout', 'init', '--cone']);
      if (wanted) await git(['sparse-checkout', 'set', '--stdin'], [...written, wanted].join('\n'));
      else if (written.size > 0) await git(['sparse-checkout', 'disable']);
      await git(['checkout', '--quiet', '--force', '--detach', commit]);
      if (!wanted && exists(path.join(cwd, '.gitmodules')))
        await git(['submodule', '--quiet', 'update', '--init', '--recursive', '--depth=1']);
      written.add(wanted);
      return cwd;
    }

    async function idAt(at: string, name: string): Promise<string | undefined> {
      if (!FULL_HASH.test(at)) return undefined;
      if (at !== commit && !tried.has(at)) await attempt([...fetch, at]);
      tried.add(at);
      const result = await attempt(['rev-parse', '--quiet', '--verify', `${at}:${name}`]);
      return result.ok ? result.output.toString().trim() : undefined;
    }

    return {
      commit,
      checkOut: (wanted = '') => inTurn(checkOut, wanted),
      idAt: (at, name) => inTurn(idAt, at, name),
    };
  }
}
