// The files of a commit, read from git's objects, so that no hook, filter or attribute has a say.
import { Unpacker } from '../system/unpack.js';
import { literal } from './arguments.js';
import { LISTING_LIMIT, MAX_REMOTE_BYTES, TOO_MANY_BYTES } from './limits.js';
import type { GitCall } from './run.js';

const BATCH_BYTES = 32 * 1024 * 1024;

/** A repository whose failures are errors. */
export interface ObjectStore {
  bytes(args: string[], call?: Pick<GitCall, 'input' | 'outputLimit'>): Promise<Buffer>;
  refuse(cause: string): Error;
}

export interface TreeEntry {
  mode: string;
  hash: string;
  /** 0 if sizes were not asked for. */
  size: number;
  name: string;
}

export const isSubmodule = ({ mode }: TreeEntry): boolean => mode === '160000';
export const isLink = ({ mode }: TreeEntry): boolean => mode === '120000';

/** Refuses a tree that is past the limits. To tell sizes, a partial clone would fetch each file by itself. */
export async function listTree(
  store: ObjectStore,
  commit: string,
  subfolder: string,
  withSizes = true,
): Promise<TreeEntry[]> {
  const args = ['ls-tree', '-r', '-z', ...(withSizes ? ['--long'] : []), commit, '--', literal(subfolder)];
  const records = (await store.bytes(args, { outputLimit: LISTING_LIMIT })).toString().split('\0');
  const entries = records.flatMap((record) => {
    const [, mode, hash = '', size, name = ''] = /^(\d+) \w+ (\w+) *(\S*)\t(.*)$/s.exec(record) ?? [];
    return mode ? { mode, hash, size: Number(size) || 0, name } : [];
  });
  if (entries.reduce((sum, { size }) => sum + size, 0) > MAX_REMOTE_BYTES) throw store.refuse(TOO_MANY_BYTES);
  return entries;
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

/** Writes the entries below a folder that stands for the repository's root. Submodules are left out. */
export async function unpackTree(store: ObjectStore, entries: TreeEntry[], folder: string): Promise<void> {
  const unpacker = new Unpacker(folder, (cause) => store.refuse(cause));
  for (const batch of inBatches(entries.filter((entry) => !isSubmodule(entry)))) {
    const blobs = await store.bytes(['cat-file', '--batch'], { input: batch.map(({ hash }) => `${hash}\n`).join('') });
    let at = 0;
    for (const entry of batch) {
      const { name, mode, size } = entry;
      const start = blobs.indexOf('\n', at) + 1;
      const content = blobs.subarray(start, start + size);
      unpacker.add({ name, content, isLink: isLink(entry), isExecutable: mode === '100755' });
      at = start + size + 1;
    }
  }
  unpacker.finish();
}
