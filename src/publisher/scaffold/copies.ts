// Copying and moving skills into a plugin. A file that is there already is never replaced.
import fs from 'node:fs';
import path from 'node:path';
import { changing } from '../../system/changing.js';
import { groupBy } from '../../system/collections.js';
import { InputError } from '../../system/errors.js';
import { ancestry, entriesOf, entryExists, isInside, realPath } from '../../system/files.js';
import { count } from '../../system/text.js';
import { writeAtomically } from '../../system/write.js';
import type { Step } from '../plan.js';
import { bytesOf, type SkillCopy } from './skill-files.js';

export interface Copying {
  steps: Step[];
  copy(): void;
  /** To be called last, so that a run that fails still has its sources. */
  removeOriginals(): void;
}

/** A linked skill loses only the link. What was not copied stays, with the folders around it. */
function removeOriginal({ file, folder, files }: SkillCopy): void {
  const own = folder ?? file;
  if (!folder || fs.lstatSync(own).isSymbolicLink()) {
    fs.rmSync(own);
    return;
  }
  const lastIfMain = files.toSorted((a, b) => Number(a.from === file) - Number(b.from === file));
  for (const { from } of lastIfMain) fs.rmSync(from, { force: true });
  const folders = new Set(
    files.flatMap(({ from }) => ancestry(path.dirname(from)).filter((one) => isInside(one, folder))),
  );
  for (const one of [...folders].sort((a, b) => b.length - a.length)) {
    if (!entryExists(one)) continue;
    if (fs.lstatSync(one).isSymbolicLink()) fs.rmSync(one);
    else if (entriesOf(one).length === 0) fs.rmdirSync(one);
  }
}

export function planCopies(all: SkillCopy[], root: string, moves: boolean): Copying {
  const destination = ({ name }: SkillCopy): string => path.join(root, 'skills', name);
  for (const [name, [first, second]] of groupBy(all, (skill) => skill.name.toLowerCase()))
    if (second)
      throw new InputError('name-taken', `Two skills would be named ${name}: ${first.file} and ${second.file}.`);
  const installed = moves && all.find(({ plugin }) => plugin);
  if (installed)
    throw new InputError(
      'usage',
      `${installed.name} is part of the installed plugin ${installed.plugin}, so it can only be copied.`,
    );

  const skills = all.filter((skill) => realPath(skill.folder ?? skill.file) !== realPath(destination(skill)));
  const copies = skills.map((skill) => {
    const files = skill.files.map((file) => ({ ...file, to: path.join(destination(skill), file.name) }));
    const clash = files.find(({ from, to }) => entryExists(to) && !bytesOf(from).equals(bytesOf(to)));
    if (clash)
      throw new InputError(
        'would-overwrite',
        `${clash.to} exists, and differs from ${clash.from}. upskill never overwrites a skill: copy the change yourself, or choose another --out.`,
      );
    return { skill, missing: files.filter(({ to }) => !entryExists(to)) };
  });
  const copySteps = copies
    .filter(({ missing }) => missing.length > 0)
    .map(
      ({ skill, missing }): Step => ({
        action: 'copy',
        target: destination(skill),
        detail: `${count(missing.length, 'file')} from ${skill.folder ?? skill.file}`,
      }),
    );
  const moved = moves ? skills : [];
  return {
    steps: [
      ...copySteps,
      ...moved.map(
        ({ file, folder }): Step => ({ action: 'remove', target: folder ?? file, detail: 'once it is copied' }),
      ),
    ],
    copy() {
      for (const { from, to, mode } of copies.flatMap(({ missing }) => missing))
        writeAtomically(to, bytesOf(from), mode);
    },
    removeOriginals() {
      for (const skill of moved) changing(skill.folder ?? skill.file, () => removeOriginal(skill));
    },
  };
}
