// Which repository a folder is a copy of, so that a marketplace entry which names it is known to be at hand.
import path from 'node:path';
import { remoteOfSource } from '../../claude/plugins/sources.js';
import { splitAddress } from '../../git/github-server.js';
import type { Remote } from '../../git/remote.js';
import { findRepositoryRoot, mainCheckoutOf } from '../../git/roots.js';
import { readText } from '../../system/files.js';

const MAX_GIT_FILE_BYTES = 1024 * 1024;

export interface Origin {
  url: string;
  /** The root of the copy. */
  root: string;
  /** The branches, tags and commits that the copy stands for. `HEAD` is the default branch. */
  refs: string[];
}

/** `git@github.com:Acme/kit.git` and `https://github.com/acme/kit` both give `github.com/acme/kit`. */
function repositoryKey(url: string): string {
  const parts = splitAddress(url);
  return (parts ? parts.host + parts.pathname.toLowerCase() : url).replace(/(\.git)?\/?$/, '');
}

export function isSameRepository(a: Pick<Remote, 'url'>, b: Pick<Remote, 'url'>): boolean {
  return repositoryKey(a.url) === repositoryKey(b.url);
}

/** Read from git's files, since git is not run in a folder that could be anyone's. */
export function originOfClone(folder: string): Origin | undefined {
  const root = findRepositoryRoot(folder);
  if (!root) return undefined;
  const read = (checkout: string, name: string): string =>
    readText(path.join(checkout, '.git', name), MAX_GIT_FILE_BYTES) ?? '';
  const section = read(mainCheckoutOf(root), 'config')
    .split(/^[ \t]{0,20}\[/m)
    .find((text) => text.startsWith('remote "origin"]'));
  const url = /^[ \t]{0,20}url[ \t]{0,20}=[ \t]{0,20}"?([^\s"]{1,2000})/m.exec(section ?? '')?.[1];
  const checkedOut = read(root, 'HEAD').trim().replace('ref: refs/heads/', '');
  return url ? { url, root, refs: ['HEAD', checkedOut] } : undefined;
}

/** Where a marketplace entry's files are in the copy. An entry that is pinned to another commit has other files. */
export function folderInOrigin(source: unknown, origin: Origin | undefined): string | undefined {
  const remote = remoteOfSource(source);
  const isAtHand = remote && origin && isSameRepository(remote, origin) && origin.refs.includes(remote.ref ?? 'HEAD');
  return isAtHand ? path.join(origin.root, remote.subfolder ?? '') : undefined;
}
