// Writes a stranger's files below a folder, and nowhere else.
import fs from 'node:fs';
import path from 'node:path';
import { changing } from './changing.js';
import { errorCode } from './errors.js';

export interface PackedFile {
  /** With `/` between its parts. */
  name: string;
  /** For a link, its target. */
  content: Buffer;
  isLink: boolean;
  isExecutable: boolean;
}

const CLASHES = ['EEXIST', 'ENOTDIR', 'EISDIR'];

/** A device, a hidden stream or a name that loses its end: written there, it would not be read back. */
export function isSpecialOnWindows(name: string): boolean {
  return /^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)|[<>:"|?*]|[. ]$/i.test(name);
}

export class Unpacker {
  private readonly root: string;
  private readonly refuse: (cause: string) => Error;
  private readonly links: PackedFile[] = [];

  constructor(root: string, refuse: (cause: string) => Error) {
    this.root = root;
    this.refuse = refuse;
  }

  private create(name: string, write: (target: string) => void): void {
    const parts = name.split(/[\\/]/).filter((part) => part !== '.' && part !== '');
    if (/^([\\/]|[a-z]:)/i.test(name) || name.includes('\0') || parts.includes('..') || parts.length === 0)
      throw this.refuse(`its entry ${name} leads out of its folder`);
    if (path.sep !== '/' && parts.some(isSpecialOnWindows)) throw this.refuse(`Windows cannot hold its entry ${name}`);
    const target = path.join(this.root, ...parts);
    changing(target, () => {
      try {
        fs.mkdirSync(path.dirname(target), { recursive: true });
        write(target);
      } catch (error) {
        // With two entries of one name, the one that is examined need not be the one that is installed.
        if (CLASHES.includes(errorCode(error) ?? '')) throw this.refuse(`it has two entries for ${name}`);
        throw errorCode(error) === 'ENAMETOOLONG' ? this.refuse('the name of an entry is too long') : error;
      }
    });
  }

  add(file: PackedFile): void {
    const write = (target: string): void =>
      fs.writeFileSync(target, file.content, { flag: 'wx', mode: file.isExecutable ? 0o700 : 0o600 });
    // A plain file holds a link's place for now, so that nothing is ever written through a link.
    this.create(file.name, write);
    if (file.isLink) this.links.push(file);
  }

  finish(): void {
    for (const { name, content } of this.links) {
      const leadsTo = content.toString();
      if (leadsTo === '' || leadsTo.includes('\0')) throw this.refuse(`its link ${name} has no usable target`);
      this.create(name, (target) => {
        fs.rmSync(target);
        try {
          fs.symlinkSync(leadsTo, target);
        } catch (error) {
          // Windows lets few users make links. git leaves the same plain file there.
          if (path.sep === '/' || errorCode(error) !== 'EPERM') throw error;
          fs.writeFileSync(target, content, { flag: 'wx' });
        }
      });
    }
  }
}
