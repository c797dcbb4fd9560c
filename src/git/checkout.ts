// The files of a remote commit. They are read from git's objects, so no hook, filter or attribute has a say.
import path from 'node:path';
import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import type { Scratch } from '../system/scratch.js';
import { Unpacker } from '../system/unpack.js';
import { LISTING_LIMIT, MAX_REMOTE_BYTES, TOO_MANY_BYTES } from './limits.js';
import { runGit, withoutLogin } from './run.js';

export interface Remote {
  url: string;
  /** A branch, a tag or a commit. */
  ref?: string;
  /** The only folder that is wanted. */
  subfolder?: string;
}

export interface Checkout {
  /** The repository's root. */
  folder: string;
  commit: string;
  submodules: string[];
}

const BATCH_BYTES = 32 * 1024 * 1024;

interface TreeEntry {
  mode: string;
  hash: string;
  size: number;
  name: string;
}

function parseTree(listing: Buffer): TreeEntry[] {
  return listing
    .toString()
    .split('\0')
    .flatMap((record) => {
      const [, mode, hash = '', size, name = ''] = /^(\d+) \w+ (\w+) +(\S+)\t(.*)$/s.exec(record) ?? [];
      return mode ? { mode, hash, size: Number(size) || 0, name } : [];
    });
}

function inBatches(entries: TreeEntry[]): TreeEntry[][] {
  const batches: TreeEntry[][] = [];
  let room = 0;
  for (const entry of entries) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH_BYTES;
    }
    batches.at(-1)?.push(entry);
    room -= entry.size;
  }
  return batches;
}

export async function fetchCheckout(
  { url, ref = 'HEAD', subfolder }: Remote,
  scratch: Scratch,
  context: Context,
): Promise<Checkout> {
  const refuse = (cause: string): InputError =>
    new InputError('fetch-failed', `${withoutLogin(url)} cannot be fetched: ${cause.replace(/\.$/, '')}.`);
  if (url.startsWith('-') || /^\w+::/.test(url)) throw refuse('that is not the address of a repository');
  if (!/^[\w@][\w@./+-]*$/.test(ref)) throw refuse(`"${ref}" is not a branch, tag or commit`);
  const [cwd, folder] = [scratch.folder(), scratch.folder()];
  const git = async (args: string[], input?: string): Promise<Buffer> => {
    const result = await runGit(
      ['--git-dir=.', '--literal-pathspecs', ...args],
      { cwd, input, outputLimit: args[0] === 'ls-tree' ? LISTING_LIMIT : undefined },
      context,
    );
    if (result.ok) return result.output;
    throw refuse(
      /could not read (Username|Password)/.test(result.complaint)
        ? 'it does not exist, or needs a login that git does not have'
        : result.complaint,
    );
  };

  await git(['init', '--quiet', '--bare', '--template=']);
  const fetch = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules'];
  const shallow = await git([...fetch, '--depth=1', '--', url, ref]).then(
    () => true,
    // A server gives a commit by its full hash at best, so a short one is looked for in the whole history.
    (error) =>
      /^[\da-f]{7,40}$/.test(ref)
        ? git([...fetch, '--', url, '+refs/heads/*:refs/heads/*']).then(() => false)
        : Promise.reject(error),
  );
  const commit = (await git(['rev-parse', '--verify', `${shallow ? 'FETCH_HEAD' : ref}^{commit}`])).toString().trim();
  const entries = parseTree(
    await git(['ls-tree', '-r', '-z', '--long', commit, ...(subfolder ? ['--', subfolder] : [])]),
  );
  if (subfolder && entries.length === 0) throw refuse(`it has nothing at ${subfolder}`);
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_REMOTE_BYTES) throw refuse(TOO_MANY_BYTES);

  const isSubmodule = ({ mode }: TreeEntry): boolean => mode === '160000';
  const unpacker = new Unpacker(folder, refuse);
  for (const batch of inBatches(entries.filter((entry) => !isSubmodule(entry)))) {
    const blobs = await git(['cat-file', '--batch'], batch.map(({ hash }) => `${hash}\n`).join(''));
    let at = 0;
    for (const { name, mode, size } of batch) {
      const start = blobs.indexOf('\n', at) + 1;
      unpacker.add({
        name,
        content: blobs.subarray(start, start + size),
        isLink: mode === '120000',
        isExecutable: mode === '100755',
      });
      at = start + size + 1;
    }
  }
  unpacker.finish();
  return { folder, commit, submodules: entries.filter(isSubmodule).map(({ name }) => path.join(folder, name)) };
}
