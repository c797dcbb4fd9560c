// The repository's remote: which it is, what it holds, and pushing to it.

import { parseSlug, type Server, type Slug, slugOfAddress, type Token } from '../../git/github-server.js';
import { gitWords, type Repository } from '../../git/repository.js';
import { type GitResult, withoutLogin } from '../../git/run.js';
import { InputError, StepError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-command.js';

const LOGIN_REFUSED = /authentication failed|could not read (username|password)|permission.* denied|error: 40[13]/i;
const NOT_FOUND = /repository.* not found|does not appear to be a git repository|error: 404/i;
const TOKEN_HELPER = '!f() { test "$1" = get && echo username=x-access-token && echo "password=$UPSKILL_TOKEN"; }; f';

export interface Remote {
  name: string;
  /** Without any login that is written into it. */
  url: string;
  /** Set if it is on GitHub. */
  slug?: Slug;
}

export interface RemoteRefs {
  defaultBranch?: string;
  /** Commits by full ref name. A tag gives the commit that it points at. */
  commits: Map<string, string>;
}

export interface Login {
  server: Server;
  token: Token;
}

/** Where the repository of an address is recorded, if the address does not show it. */
export function slugKey(url: string): string {
  return `upskill.${url}.repository`;
}

export async function remoteNamed(repository: Repository, name: string, server: Server): Promise<Remote | undefined> {
  const written = await repository.config(`remote.${name}.url`);
  if (!written) return undefined;
  const rewritten = (await repository.ask(['remote', 'get-url', '--', name])) ?? written;
  const slug =
    slugOfAddress(written, server) ??
    slugOfAddress(rewritten, server) ??
    parseSlug((await repository.config(slugKey(written))) ?? '');
  return { name, url: withoutLogin(written), slug };
}

/** The one that the branch follows, or else origin, or else the only one. */
export async function findRemote(repository: Repository, server: Server): Promise<Remote | undefined> {
  const names = (await repository.run(['remote'])).split('\n').filter(Boolean);
  const followed = await repository.config(`branch.${await repository.branch()}.remote`);
  const name = [followed, 'origin', ...(names.length === 1 ? names : [])].find((one) => one && names.includes(one));
  return name ? remoteNamed(repository, name, server) : undefined;
}

export async function requireRemote(repository: Repository, server: Server): Promise<Remote> {
  const remote = await findRemote(repository, server);
  if (remote) return remote;
  throw new InputError(
    'no-remote',
    `The repository has no remote. Run: ${shellCommand('upskill publish github --repo owner/name')}`,
  );
}

/**
 * Offers the token to its own server only, through the environment. The user's credential helpers are left out of
 * that attempt, as they would store it. If the token is refused, they get their turn.
 */
async function reach(repository: Repository, args: string[], login?: Login): Promise<GitResult> {
  if (!login) return repository.attempt(args);
  const key = `credential.${login.server.web.origin}.helper`;
  const result = await repository.attempt(['-c', `${key}=`, '-c', `${key}=${TOKEN_HELPER}`, ...args], {
    extraEnv: { UPSKILL_TOKEN: login.token.value },
  });
  if (result.ok) return result;
  const stderr = result.stderr?.replaceAll(login.token.value, '…') ?? '';
  return LOGIN_REFUSED.test(stderr) || NOT_FOUND.test(stderr)
    ? repository.attempt(args)
    : { ...result, stderr, stdout: result.stdout?.replaceAll(login.token.value, '…') };
}

function failure(doing: string, result: GitResult & { ok: false }, isPush = false): StepError {
  const words = gitWords(result);
  const [code, advice] = /\[rejected\].*(fetch first|non-fast-forward)/.test(words)
    ? ['push-rejected', 'The remote has new commits: run git pull.']
    : LOGIN_REFUSED.test(words)
      ? ['remote-refused', 'Check your login, and that you may write there.']
      : NOT_FOUND.test(words)
        ? ['remote-not-found', 'Check the address, and that your login can see it.']
        : isPush && /rejected\]|failed to push some refs/.test(words) && !/hung up|RPC failed/.test(words)
          ? ['push-rejected', 'A hook or a rule of the remote refused it.']
          : ['remote-unreachable', 'Check the connection.'];
  // git passes on a pre-push hook's stdout as its own.
  const printed = isPush
    ? result.stdout
        ?.replace(/\s+/g, ' ')
        .replace(/\.? ?$/, '')
        .trim()
    : '';
  return new StepError(
    code,
    `Could not ${doing}: ${printed ? `${printed}; ` : ''}${words}. ${advice} The same command resumes from here.`,
  );
}

/** `remote` is a name or an address. */
export async function listRefs(repository: Repository, remote: string, login?: Login): Promise<RemoteRefs> {
  const patterns = ['HEAD', 'refs/heads/*', 'refs/tags/*'];
  const result = await reach(repository, ['ls-remote', '--symref', '--', remote, ...patterns], login);
  if (!result.ok) throw failure(`read ${withoutLogin(remote)}`, result);
  const text = result.output.toString();
  // An annotated tag's commit follows the tag, and so replaces it.
  const refs = [...text.matchAll(/^([\da-f]+)\t(refs\/\S+?)(?:\^\{\})?$/gm)];
  return {
    defaultBranch: /^ref: refs\/heads\/(\S+)\tHEAD$/m.exec(text)?.[1],
    commits: new Map(refs.map(([, commit = '', ref = '']) => [ref, commit])),
  };
}

/** Brings the commits of branches, and moves no ref. */
export async function fetchObjects(
  repository: Repository,
  remote: string,
  refs: string[],
  login?: Login,
): Promise<void> {
  const flags = ['--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--refmap='];
  const result = await reach(repository, ['fetch', ...flags, '--', remote, ...refs], login);
  if (!result.ok) throw failure(`fetch from ${remote}`, result);
}

/** All of the refs or none, and never by force. */
export async function push(
  repository: Repository,
  remote: string,
  refspecs: string[],
  { login, follows = false }: { login?: Login; follows?: boolean },
): Promise<void> {
  const flags = [
    '--no-follow-tags',
    ...(refspecs.length > 1 ? ['--atomic'] : []),
    ...(follows ? ['--set-upstream'] : []),
  ];
  const result = await reach(repository, ['push', ...flags, '--', remote, ...refspecs], login);
  if (!result.ok) throw failure(`push to ${remote}`, result, true);
}
