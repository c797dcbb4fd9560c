// Which GitHub is meant, how its repositories are addressed, and the token for it.
import { execFile } from 'node:child_process';
import path from 'node:path';
import type { Context, Environment } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { isFile } from '../system/files.js';

export const GITHUB_COM = 'github.com';
const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];
const GH_TIMEOUT_MS = 15_000;

export interface Server {
  apiUrl: string;
  /** Where its pages and its git repositories are. */
  web: URL;
}

export interface Slug {
  owner: string;
  repo: string;
}

export function serverOf({ GITHUB_API_URL: given }: Environment): Server {
  const address = given?.trim() || `https://api.${GITHUB_COM}`;
  const api = URL.canParse(address) ? new URL(address) : undefined;
  const isEncrypted = api?.protocol === 'https:' || (api?.protocol === 'http:' && LOOPBACK.includes(api.hostname));
  if (!api || !isEncrypted || api.username || api.password)
    throw new InputError(
      'bad-api-url',
      'GITHUB_API_URL must be an https address with no login in it, such as https://github.example.com/api/v3.',
    );
  const web = new URL(api.origin);
  if (api.pathname === '/') web.hostname = api.hostname.replace(/^api\./, '');
  return { apiUrl: api.origin + api.pathname.replace(/\/+$/, ''), web };
}

export function parseSlug(text: string): Slug | undefined {
  const [, owner, repo] = /^\/?([a-z\d][\w-]{0,38})\/([\w.-]{1,100}?)(?:\.git)?\/?$/i.exec(text) ?? [];
  return owner && repo && !/^\.+$/.test(repo) ? { owner, repo } : undefined;
}

export function slugText({ owner, repo }: Slug): string {
  return `${owner}/${repo}`;
}

/** The host and path of a URL or of `git@host:path`. A folder has neither. */
export function splitAddress(address: string): { host: string; pathname: string } | undefined {
  const url = address.includes('://') ? address : address.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
  if (!URL.canParse(url) || !url.includes('://')) return undefined;
  const { hostname, pathname, protocol } = new URL(url);
  // People with two accounts name their keys with ssh aliases such as github.com-work.
  const isAlias = protocol === 'ssh:' && /^github(\.com)?([-_]\w+)?$/i.test(hostname);
  const host = isAlias ? GITHUB_COM : hostname.toLowerCase().replace(/^(www|ssh)\.(?=github\.com$)/, '');
  return host ? { host, pathname } : undefined;
}

/** The repository that a git address names, if it is on github.com or on this server. */
export function slugOfAddress(address: string, { web }: Server): Slug | undefined {
  const parts = splitAddress(address);
  return parts && [GITHUB_COM, web.hostname].includes(parts.host) ? parseSlug(parts.pathname) : undefined;
}

function askGh({ web }: Server, { env, platform, home }: Context): Promise<string | undefined> {
  const program = (env.PATH ?? env.Path ?? '')
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, platform === 'win32' ? 'gh.exe' : 'gh'))
    .find(isFile);
  return new Promise((resolve) => {
    if (!program) return resolve(undefined);
    const options = { env, cwd: home, timeout: GH_TIMEOUT_MS, windowsHide: true };
    execFile(program, ['auth', 'token', '--hostname', web.host], options, (error, stdout) =>
      resolve(error ? undefined : stdout),
    );
  });
}

export interface Token {
  value: string;
  /** Where it came from, for messages. */
  origin: string;
}

export async function findToken(server: Server, context: Context): Promise<Token | undefined> {
  const variable = ['GH_TOKEN', 'GITHUB_TOKEN'].find((name) => context.env[name]?.trim());
  const value = (variable ? context.env[variable] : await askGh(server, context))?.trim();
  const origin = variable ?? 'gh auth token';
  // fetch would refuse such a header with a message that quotes it.
  if (value && /[^!-~]/.test(value))
    throw new InputError('bad-token', `The token from ${origin} has a space or another stray character in it.`);
  return value ? { value, origin } : undefined;
}
