// One commit of a remote, fetched into a scratch folder.
import path from 'node:path';
import pLimit, { type LimitFunction } from 'p-limit';
import type { Environment } from '../system/context.js';
import type { Scratch } from '../system/scratch.js';
import { configArgs, literal } from './arguments.js';
import { isSubmodule, listTree, type ObjectStore, type TreeEntry, unpackTree } from './objects.js';
import { checkRemote, type Remote, UnreachableError } from './remote.js';
import { type GitCall, type GitResult, runGit } from './run.js';
import { type Attendance, unattended } from './unattended.js';

const TIP = 'refs/upskill/tip';
const HASH = /^[\da-f]{7,64}$/;
const HASH_LENGTHS = { sha1: 40, sha256: 64 };
const NEEDS_LOGIN =
  /could not read (Username|Password)|unable to read askpass|Authentication failed|repository .* not found/i;
const HTTP_FAILED = /unable to access/i;
const NO_SUCH_REF = /couldn't find remote ref|not our ref|unadvertised object/i;
const OTHER_HASH = /mismatched algorithms|support this repository's object format/i;
/** As Claude Code has them. It installs the pointer of a Git LFS file, not its content. */
const SETTINGS = configArgs([
  ...['clean', 'smudge', 'process', 'required'].map((key) => `filter.lfs.${key}=`),
  'submodule.recurse=false',
  'core.longpaths=true',
]);

export interface CloneRequest extends Remote {
  /** Earlier commits that will be compared with, fetched in the same request. */
  earlier?: (string | undefined)[];
}

export interface CloneSettings extends Attendance {
  scratch: Scratch;
}

export interface Unpacked {
  /** The repository's root. */
  folder: string;
  commit: string;
  submodules: string[];
}

type Call = Pick<GitCall, 'input' | 'outputLimit' | 'extraEnv'>;

export class Clone implements ObjectStore {
  commit = '';
  private readonly request: CloneRequest;
  private readonly settings: CloneSettings;
  private readonly inTurn: LimitFunction = pLimit(1);
  private readonly requestedCommits = new Set<string>();
  private readonly checkedOut = new Set<string>();
  private format: keyof typeof HASH_LENGTHS;
  private root = '';
  private env: Environment = {};

  private constructor(request: CloneRequest, settings: CloneSettings) {
    this.request = request;
    this.settings = settings;
    const commits = [request.ref, ...(request.earlier ?? [])];
    this.format = commits.some((commit) => /^[\da-f]{64}$/.test(commit ?? '')) ? 'sha256' : 'sha1';
  }

  static async fetch(request: CloneRequest, settings: CloneSettings): Promise<Clone> {
    checkRemote(request);
    const clone = new Clone(request, settings);
    clone.commit = await clone.fetchByAnyProtocol();
    return clone;
  }

  refuse(cause: string): UnreachableError {
    return new UnreachableError(this.request.url, cause);
  }

  private attempt(args: string[], call: Call = {}): Promise<GitResult> {
    const { timeoutMs, context } = this.settings;
    const extraEnv = { ...this.env, GIT_LFS_SKIP_SMUDGE: '1', ...call.extraEnv };
    return runGit([...SETTINGS, ...args], { ...call, cwd: this.root, timeoutMs, extraEnv }, context);
  }

  async bytes(args: string[], call?: Call): Promise<Buffer> {
    const result = await this.attempt(args, call);
    if (result.ok) return result.output;
    throw this.refuse(result.complaint);
  }

  private async ask(args: string[]): Promise<string | undefined> {
    const result = await this.attempt(args);
    return result.ok ? result.output.toString().trim() : undefined;
  }

  private isFullHash(text: string | undefined): text is string {
    return text?.length === HASH_LENGTHS[this.format] && HASH.test(text);
  }

  private async initialize(address: string): Promise<void> {
    this.root = this.settings.scratch.folder();
    await this.bytes(['init', '--quiet', '--template='], { extraEnv: { GIT_DEFAULT_HASH: this.format } });
    await this.bytes(['config', '--', 'remote.origin.url', address]);
    // Read here, where no project's config applies, and an `includeIf` for this remote does.
    this.env = unattended(this.settings, await this.ask(['config', '--get', 'core.sshCommand']));
  }

  private fetchRefs(refspecs: string[], depth = ['--depth=1']): Promise<GitResult> {
    // Of a large repository with one wanted folder, only that folder's content is sent.
    const filter = this.request.subfolder ? ['--filter=blob:none'] : [];
    const flags = ['--quiet', '--no-tags', '--no-recurse-submodules', ...depth, ...filter];
    return this.attempt(['fetch', ...flags, '--', 'origin', ...refspecs]);
  }

  /** Points `TIP` at the wanted commit. */
  private async fetchTip(): Promise<GitResult> {
    const { ref = 'HEAD', earlier = [] } = this.request;
    const lacksRef = (result: GitResult): boolean => !result.ok && NO_SUCH_REF.test(result.complaint);
    const commits = new Set(earlier.filter((commit) => this.isFullHash(commit)));
    const tip = `+${ref}:${TIP}`;
    let result = await this.fetchRefs([tip, ...commits]);
    if (result.ok) for (const commit of commits) this.requestedCommits.add(commit);
    if (lacksRef(result) && commits.size > 0) result = await this.fetchRefs([tip]);
    if (!lacksRef(result) || !HASH.test(ref)) return result;
    // A server gives a commit by its full hash at best, so a short one is looked for in the whole history.
    const history = await this.fetchRefs(['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/tags/*'], []);
    if (!history.ok) return history;
    const found = await this.attempt(['update-ref', TIP, `${ref}^{commit}`]);
    return found.ok ? found : result;
  }

  private async fetchFrom(address: string): Promise<GitResult> {
    await this.initialize(address);
    const result = await this.fetchTip();
    if (result.ok || !OTHER_HASH.test(result.stderr ?? '')) return result;
    // A repository has one kind of hash, which must be the remote's.
    this.format = this.format === 'sha1' ? 'sha256' : 'sha1';
    await this.initialize(address);
    return this.fetchTip();
  }

  /** Claude Code reaches a private repository on GitHub with the user's SSH key. */
  private async fetchByAnyProtocol(): Promise<string> {
    const { url } = this.request;
    const bySsh = url.replace(/^https:\/\/github\.com\//, 'git@github.com:');
    let result = await this.fetchFrom(url);
    if (!result.ok && bySsh !== url && (NEEDS_LOGIN.test(result.complaint) || HTTP_FAILED.test(result.complaint))) {
      const second = await this.fetchFrom(bySsh);
      if (second.ok || NO_SUCH_REF.test(second.complaint)) result = second;
    }
    if (result.ok) return (await this.bytes(['rev-parse', '--verify', `${TIP}^{commit}`])).toString().trim();
    const { complaint } = result;
    throw this.refuse(
      NEEDS_LOGIN.test(complaint) ? 'it does not exist, or needs a login that git does not have' : complaint,
    );
  }

  /** Refuses a commit that is past the limits. */
  entries(subfolder = ''): Promise<TreeEntry[]> {
    return listTree(this, this.commit, subfolder, !this.request.subfolder);
  }

  /** The files as they are stored, for examining them. Needs a clone that was requested whole. */
  async unpack(subfolder = ''): Promise<Unpacked> {
    const entries = await this.entries(subfolder);
    if (subfolder && entries.length === 0) throw this.refuse(`it has nothing at ${subfolder}`);
    const folder = this.settings.scratch.folder();
    await unpackTree(this, entries, folder);
    const submodules = entries.filter(isSubmodule).map(({ name }) => path.join(folder, name));
    return { folder, commit: this.commit, submodules };
  }

  /** The files as an install gets them, with attributes applied, of one folder or of all. Resolves to the root. */
  checkOut(subfolder = ''): Promise<string> {
    return this.inTurn(async () => {
      const { checkedOut, root } = this;
      if (checkedOut.has('') || checkedOut.has(subfolder)) return root;
      // Only for its limits: nothing would stop the checkout itself.
      await this.entries(subfolder);
      if (subfolder) {
        await this.bytes(['sparse-checkout', 'init', '--cone']);
        await this.bytes(['sparse-checkout', 'set', '--stdin'], { input: [...checkedOut, subfolder].join('\n') });
      } else if (checkedOut.size > 0) await this.bytes(['sparse-checkout', 'disable']);
      await this.bytes(['checkout', '--quiet', '--force', '--detach', this.commit]);
      checkedOut.add(subfolder);
      return root;
    });
  }

  /** Fills in these submodules of a full checkout, and their own. */
  async checkOutSubmodules(entries: TreeEntry[]): Promise<void> {
    if (entries.length === 0) return;
    // A nested repository that was committed by mistake is in the tree and not in .gitmodules. It has no address.
    const listed = await this.ask(['config', '-z', '--file=.gitmodules', '--get-regexp', '^submodule\\..*\\.path$']);
    const paths = new Set(listed?.split('\0').map((record) => record.slice(record.indexOf('\n') + 1)));
    const names = entries.flatMap(({ name }) => (paths.has(name) ? literal(name) : []));
    const update = ['submodule', '--quiet', 'update', '--init', '--recursive', '--depth=1', '--', ...names];
    if (names.length === 0) return;
    const result = await this.inTurn(() => this.attempt(update));
    if (!result.ok) throw this.refuse(`a submodule that Claude Code needs cannot be fetched: ${result.complaint}`);
  }

  /** git's id for what a commit has at a path, if the remote has that commit and it has the path. */
  idAt(commit: string, name: string): Promise<string | undefined> {
    return this.inTurn(async () => {
      if (!this.isFullHash(commit)) return undefined;
      if (commit !== this.commit && !this.requestedCommits.has(commit)) await this.fetchRefs([commit]);
      this.requestedCommits.add(commit);
      return this.ask(['rev-parse', '--quiet', '--verify', `${commit}:${name}`]);
    });
  }
}
