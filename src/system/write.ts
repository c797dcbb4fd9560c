import { writeFileSync } from 'atomically';
import { changing } from './changing.js';

export { changing };

/** Replaces a file whole or not at all. A link is written through, and the file keeps its mode unless one is given. */
export function writeAtomically(file: string, content: string | Buffer, mode?: number): void {
  changing(file, () => writeFileSync(file, content, { timeout: 0, ...(mode === undefined ? {} : { mode }) }));
}
