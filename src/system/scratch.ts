import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Context } from './context.js';
import { realPath } from './files.js';
import { changing } from './write.js';

/** Temporary folders that only this user can read, made on first need and removed together. */
export class Scratch {
  private readonly parent: string;
  private root?: string;

  constructor({ env }: Pick<Context, 'env'>) {
    this.parent = env.TMPDIR || os.tmpdir();
  }

  folder(): string {
    return changing(this.parent, () => {
      this.root ??= realPath(fs.mkdtempSync(path.join(this.parent, 'upskill-')));
      return fs.mkdtempSync(path.join(this.root, 'x'));
    });
  }

  remove(): void {
    if (this.root) fs.rmSync(this.root, { recursive: true, force: true });
  }
}
