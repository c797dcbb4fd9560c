import fs from 'node:fs';
import { openSettings, type SettingsFile } from '../../claude/settings/edit.js';
import { StepError } from '../../system/errors.js';
import { changing, writeAtomically } from '../../system/write.js';
import type { Rewrite } from './plan.js';

function put({ path, bytes }: SettingsFile): void {
  if (bytes) writeAtomically(path, bytes);
  else changing(path, () => fs.rmSync(path, { force: true }));
}

/** Claude Code may have saved a file while the question was open. A rename would also replace a read-only file. */
export function checkWritable(rewrites: Rewrite[]): void {
  for (const { path, bytes } of rewrites.map(({ before }) => before)) {
    const current = openSettings(path).bytes;
    if (bytes && current ? !bytes.equals(current) : bytes !== current) {
      const message = `${path} has changed since the plan was made. Nothing was changed. Run the command again.`;
      throw new StepError('settings-changed', message);
    }
    if (bytes) changing(path, () => fs.accessSync(path, fs.constants.W_OK));
  }
}

/** Writes every file, or none. */
export function writeAll(rewrites: Rewrite[]): void {
  const written: Rewrite[] = [];
  try {
    for (const rewrite of rewrites) {
      put(rewrite.after);
      written.push(rewrite);
    }
  } catch (error) {
    for (const { before } of written) put(before);
    throw error;
  }
}
