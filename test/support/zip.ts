import { type Zippable, zipSync } from 'fflate';
import type { TreeFile } from './tree.js';

const UNIX = 3;

/** A zip of texts and links, as a file of a tree. `edit` may damage its bytes. */
export function zipOf(
  entries: Record<string, TreeFile | Uint8Array>,
  edit: (bytes: Buffer) => Buffer = (bytes) => bytes,
): TreeFile {
  const files: Zippable = {};
  for (const [name, content] of Object.entries(entries)) {
    if (content instanceof Uint8Array) files[name] = content;
    else if (typeof content === 'string') files[name] = Buffer.from(content);
    else if ('symlink' in content) files[name] = [Buffer.from(content.symlink), { os: UNIX, attrs: 0o120777 << 16 }];
  }
  return { base64: edit(Buffer.from(zipSync(files, { level: 1 }))).toString('base64') };
}
