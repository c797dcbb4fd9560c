// Edits to a plugin's own files, as steps.
import { writeStep } from '../changes/file-plans.js';
import type { Change, WriteStep } from '../changes/plan.js';
import type { Repository } from '../git/repository.js';
import { resolvedPath } from '../system/files.js';

export interface Edit {
  file: string;
  /** The text that the edit was worked out from. Absent for a new file. */
  original?: string;
  text: string;
}

export function editStep({ file, original, text }: Edit): WriteStep {
  return writeStep(file, original, text);
}

/** Writes the files and commits only them. If a hook or a write fails, or Ctrl-C stops git, they are put back. */
export async function commitEdits(repository: Repository, edits: Edit[], message: string): Promise<Change> {
  if (edits.length === 0) return [];
  const [files, parent] = [edits.map(({ file }) => resolvedPath(file)), await repository.run(['rev-parse', 'HEAD'])];
  // The first states the version that counts, so it is written last.
  return [...edits.toReversed().map(editStep), { type: 'commit', root: repository.root, files, message, parent }];
}
