import type { Remote } from '../../git/remote.js';
import { asObject, asString } from '../../system/json.js';

export const GITHUB_SHORTHAND = /^\w[\w-]{0,38}\/[\w.-]{1,100}$/;

export function gitUrl(address: string): string {
  return GITHUB_SHORTHAND.test(address) ? `https://github.com/${address.replace(/\.git$/, '')}.git` : address;
}

/** The repository of a marketplace entry's `source`, if it is one of the git kinds. */
export function remoteOfSource(source: unknown): Remote | undefined {
  const { source: kind, repo, url, ref, sha, path: subfolder } = asObject(source);
  const address = asString(kind === 'github' ? repo : kind === 'url' || kind === 'git-subdir' ? url : undefined);
  if (!address) return undefined;
  const folder = kind === 'git-subdir' ? asString(subfolder)?.replace(/^\.\/|\/$/g, '') : undefined;
  return {
    url: gitUrl(address),
    ref: asString(sha) ?? asString(ref),
    subfolder: folder === '.' ? undefined : folder || undefined,
  };
}
