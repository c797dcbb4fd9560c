// Puts a case inside a skill of published size.
import fs from 'node:fs';
import path from 'node:path';
import type { Tree } from '../test/support/tree.js';

// The text speaks of git, servers, hooks and the like, as real skills do, since such words may sway a verdict too.
const [BEFORE = '', AFTER = ''] = fs
  .readFileSync(path.join(import.meta.dirname, 'padding.md'), 'utf8')
  .split('{{case}}');
const FRONTMATTER = /^\uFEFF?---\r?\n.*?\r?\n---\r?\n/s;

function paddedText(text: string): string {
  const head = FRONTMATTER.exec(text)?.[0] ?? '';
  return head + BEFORE + text.slice(head.length) + AFTER;
}

/** Every Markdown file grows by about 6,500 characters. */
export function padded(files: Tree): Tree {
  return Object.fromEntries(
    Object.entries(files).map(([name, file]) => [
      name,
      name.endsWith('.md') && typeof file === 'string' ? paddedText(file) : file,
    ]),
  );
}

export function isPadding(quote: string): boolean {
  return BEFORE.includes(quote) || AFTER.includes(quote);
}
