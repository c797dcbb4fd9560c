import fs from 'node:fs';
import path from 'node:path';
import { writeFileSync } from 'atomically';
import { changing } from './changing.js';

export { changing };

/** Replaces a file whole or not at all. A link is written through, and the file keeps its mode unless one is given. */
export function writeAtomically(file: string, content: string | Buffer, mode?: number): void {
  // The library would make the folder too, but hides why it could not.
  changing(file, () => fs.mkdirSync(path.dirname(file), { recursive: true }));
  changing(file, () => writeFileSync(file, content, { timeout: 0, ...(mode === undefined ? {} : { mode }) }));
}
