import fs from 'node:fs';
import { literal, type Repository } from '../../git/repository.js';
import { unbroken } from '../../system/abort.js';
import { InputError } from '../../system/errors.js';
import { exists, realPath } from '../../system/files.js';
import { writeAtomically } from '../../system/write.js';

export interface Edit {
  file: string;
  text: string;
}

const contentOf = (file: string): Buffer | undefined => (exists(file) ? fs.readFileSync(file) : undefined);

/** Returns what writes the files and commits only them. If a hook or a write fails, or Ctrl-C stops git, they are put back. */
export function prepareCommit(repository: Repository, edits: Edit[], message: string): () => Promise<void> {
  const planned = edits.map((edit) => ({ ...edit, original: contentOf(edit.file) }));
  const writeAndCommit = async (): Promise<void> => {
    const changed = planned.find(({ file, original }) => contentOf(file)?.toString() !== original?.toString());
    if (changed)
      throw new InputError(
        'changed-meanwhile',
        `${changed.file} has changed since the plan was shown. Run this again.`,
      );
    const written: typeof planned = [];
    try {
      // The first states the version that counts, so it is written last.
      for (const edit of planned.toReversed()) {
        writeAtomically(edit.file, edit.text);
        written.push(edit);
      }
      await repository.commit(
        edits.map(({ file }) => realPath(file)),
        message,
      );
    } catch (error) {
      for (const { file, original } of written) {
        if (original) writeAtomically(file, original);
        else fs.rmSync(file, { force: true });
      }
      await repository.attempt([
        'reset',
        '--quiet',
        '--',
        ...edits.map(({ file }) => literal(repository.nameOf(file))),
      ]);
      throw error;
    }
  };
  return () => unbroken(writeAndCommit);
}
