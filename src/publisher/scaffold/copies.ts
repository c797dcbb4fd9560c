// Copying and moving skills into a plugin. A file that is there already is never replaced.
import path from 'node:path';
import { fileEntry, locationOf, readEntry } from '../../changes/entry.js';
import { checkStep, pruneStep, replaceStep, writeStep } from '../../changes/file-plans.js';
import type { Step } from '../../changes/plan.js';
import { groupBy } from '../../system/collections.js';
import { InputError } from '../../system/errors.js';
import { entryExists, isInside, isLink, realPath, resolvedPath } from '../../system/files.js';
import { count } from '../../system/text.js';
import { listingOf, placeIn, readTree, sha256 } from '../../system/tree.js';
import type { ShownStep } from '../plan.js';
import { movedStep } from './moved.js';
import { bytesOf, type SkillCopy } from './skill-files.js';

export interface Copying {
  shown: ShownStep[];
  copies: Step[];
  /** To come last, so that the originals go only once all else is in place. */
  removals: Step[];
}

/** A linked skill loses only the link. What was not copied stays, with the folders around it. */
function removalOf({ name, file, folder, files }: SkillCopy, destination: string): Step[] {
  const own = locationOf(folder ?? file);
  const link = isLink(own) ? readEntry(own) : undefined;
  if (link) return [movedStep(own, link, destination, { skill: name }), replaceStep(own, link)];
  const copied = new Set(
    files.flatMap(({ from }) =>
      path
        .relative(folder ?? file, from)
        .split(path.sep)
        .map((_, at, parts) => parts.slice(0, at + 1).join('/')),
    ),
  );
  const entry = folder
    ? { isFolder: true, ...listingOf(readTree(own, { skips: (inner) => !copied.has(inner) })) }
    : readEntry(own);
  if (!entry) return [];
  const record = movedStep(own, entry, destination, { skill: name, isPartial: entry.isFolder });
  if (!folder) return [record, replaceStep(own, entry)];
  const mainLast = entry.files.toSorted(
    (a, b) => Number(a.path === path.basename(file)) - Number(b.path === path.basename(file)),
  );
  return [
    record,
    // A skill that lacks some of its files would still load.
    ...mainLast.map((one) => ({ ...replaceStep(placeIn(own, one.path), fileEntry(one)), goesWithNext: true })),
    pruneStep((entry.folders ?? []).map((one) => path.join(own, one.path)).reverse()),
  ];
}

/** A link, or a path through one, may lead back to the original, and would lead nowhere once that is gone. */
function requireRealCopy(to: string, root: string, originals: SkillCopy[]): void {
  const real = resolvedPath(to);
  const isOriginal = originals.some(({ file, folder }) => isInside(real, realPath(folder ?? file)));
  if (!isOriginal && real === path.join(resolvedPath(root), path.relative(root, to))) return;
  throw new InputError(
    'would-overwrite',
    `${to} leads to ${real}, so it is no copy of its own, and --move could delete the only one. Remove that link, or leave out --move.`,
  );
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
  const moved = moves ? skills : [];
  const copying: Copying = { shown: [], copies: [], removals: [] };
  for (const skill of skills) {
    const files = skill.files.map((file) => ({ ...file, to: path.join(destination(skill), file.name) }));
    const [present, missing] = [files.filter(({ to }) => entryExists(to)), files.filter(({ to }) => !entryExists(to))];
    const clash = present.find(({ from, to }) => !bytesOf(from).equals(bytesOf(to)));
    if (clash)
      throw new InputError(
        'would-overwrite',
        `${clash.to} exists, and differs from ${clash.from}. upskill never overwrites a skill: copy the change yourself, or choose another --out.`,
      );
    if (moves) for (const { to } of files) requireRealCopy(to, root, moved);
    for (const { to } of present) copying.copies.push(checkStep(to, readEntry(to)));
    for (const { from, to, mode } of missing)
      copying.copies.push(writeStep(to, undefined, { copyOf: from, sha256: sha256(bytesOf(from)) }, mode));
    const detail = `${count(missing.length, 'file')} from ${skill.folder ?? skill.file}`;
    if (missing.length > 0) copying.shown.push({ action: 'copy', target: destination(skill), detail });
  }
  for (const skill of moved) {
    copying.shown.push({ action: 'remove', target: skill.folder ?? skill.file, detail: 'once it is copied' });
    copying.removals = [...copying.removals, ...removalOf(skill, destination(skill))];
  }
  return copying;
}
