import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onAbort } from './abort.js';
import { changing } from './changing.js';
import type { Context } from './context.js';
import { realPath } from './files.js';

/** Temporary folders that only this user can read, made on first need and removed together, on an abort too. */
export class Scratch {
  private readonly parent: string;
  private root?: string;
  private withdraw?: () => void;

  constructor({ env }: Pick<Context, 'env'>) {
    this.parent = env.TMPDIR || os.tmpdir();
  }

  folder(): string {
    return changing(this.parent, () => {
      this.root ??= realPath(fs.mkdtempSync(path.join(this.parent, 'upskill-')));
      this.withdraw ??= onAbort(() => this.remove());
      return fs.mkdtempSync(path.join(this.root, 'x'));
    });
  }

  remove(): void {
    const { root, withdraw } = this;
    [this.root, this.withdraw] = [undefined, undefined];
    withdraw?.();
    // A program that was just stopped may still be writing there, or, on Windows, hold a file open.
    if (root) changing(root, () => fs.rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  }
}
