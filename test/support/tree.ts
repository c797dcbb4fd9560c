import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A link's target is relative to the link. `{{root}}` in text stands for the tree's root. */
export type TreeFile = string | { base64: string } | { executable: string } | { symlink: string } | { dir: true };
export type Tree = Record<string, TreeFile>;

/** Claude Code looks in parent folders, so the temporary folder must not lie under `.claude` or `.git`. */
export function makeScratchFolder(): string {
  return fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'upskill-')));
}

export function expandRoot(text: string, root: string): string {
  return text.replaceAll('{{root}}', () => root);
}

export function writeTree(root: string, tree: Tree): void {
  for (const [relative, content] of Object.entries(tree)) {
    const file = path.resolve(root, relative);
    if (!file.startsWith(root + path.sep)) throw new Error(`${relative} leaves the tree`);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    if (typeof content === 'string') fs.writeFileSync(file, expandRoot(content, root));
    else if ('base64' in content) fs.writeFileSync(file, Buffer.from(content.base64, 'base64'));
    else if ('executable' in content) fs.writeFileSync(file, expandRoot(content.executable, root), { mode: 0o755 });
    else if ('symlink' in content) fs.symlinkSync(content.symlink, file);
    else fs.mkdirSync(file, { recursive: true });
  }
}
