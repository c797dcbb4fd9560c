import fs from 'node:fs';
import { unbroken } from '../../system/abort.js';
import { exists } from '../../system/files.js';
import { writeAtomically } from '../../system/write.js';
import { literal, type Repository } from './repository.js';

export interface Edit {
  file: string;
  text: string;
}

async function writeAndCommit(repository: Repository, edits: Edit[], message: string): Promise<void> {
  const written: { file: string; original?: Buffer }[] = [];
  try {
    // The first states the version that counts. Written last, it leaves a killed run easy to recognise.
    for (const { file, text } of edits.toReversed()) {
      const original = exists(file) ? fs.readFileSync(file) : undefined;
      writeAtomically(file, text);
      written.push({ file, original });
    }
    await repository.commit(
      edits.map(({ file }) => fs.realpathSync(file)),
      message,
    );
  } catch (error) {
    for (const { file, original } of written) {
      if (original) writeAtomically(file, original);
      else fs.rmSync(file, { force: true });
    }
    await repository.attempt(['reset', '--quiet', '--', ...edits.map(({ file }) => literal(repository.nameOf(file)))]);
    throw error;
  }
}

/** Writes files and commits only them. If a hook or a write fails, or Ctrl-C stops git, they are put back. */
export function commitEdits(repository: Repository, edits: Edit[], message: string): Promise<void> {
  return unbroken(() => writeAndCommit(repository, edits, message));
}
