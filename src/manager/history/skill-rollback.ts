// Plans the return of a skill's files to an earlier version's.
import path from 'node:path';
import { entryIn, fileEntry, readEntry } from '../../changes/entry.js';
import { replaceStep, writeStep } from '../../changes/file-plans.js';
import { REPLACED } from '../../changes/journal.js';
import type { Step } from '../../changes/plan.js';
import { type Snapshot, snapshotStore } from '../../changes/snapshots.js';
import type { Locations } from '../../claude/locations.js';
import type { Folders } from '../../claude/plugins/installs.js';
import { InputError } from '../../system/errors.js';
import { entryExists, isFile, isFolder, resolvedPath } from '../../system/files.js';
import { commandFor } from '../../system/shell-command.js';
import {
  bytesOf,
  digestOf,
  exactChanges,
  type Listing,
  listingOf,
  NO_FILES,
  placeIn,
  type Tree,
} from '../../system/tree.js';
import { belongsHere, otherProjectOf } from './other-project.js';
import {
  isRepository,
  keepSkillSteps,
  type LocalSkill,
  presentTree,
  rootOf,
  type SkillVersion,
  skillVersions,
  treeAfter,
} from './skill-copies.js';
import { nothingEarlier, type Rollback, stepBack, type Version, versionNamed } from './version.js';

const withoutLinkedText = (tree: Listing): Listing => ({
  ...listingOf(tree),
  files: tree.files.map(({ linked: _, ...file }) => file),
});

/** One file is written where it lies. Anything more is swapped in as a whole. */
function ownFileSteps(skill: LocalSkill, present: Tree, wanted: Tree): Step[] {
  const [only, ...others] = exactChanges(withoutLinkedText(present), withoutLinkedText(wanted));
  if (!only) return [];
  if (isRepository(skill)) {
    // Each part is swapped by itself, so that `.git` stays.
    const names = new Set([only, ...others].map(({ path: name }) => name.split('/')[0] ?? ''));
    names.delete('.');
    return [...names].map((name) =>
      replaceStep(placeIn(skill.path, name), readEntry(placeIn(skill.path, name)), entryIn(wanted, name)),
    );
  }
  const [was, file] = [present, wanted].map(({ files }) => files.find(({ path: name }) => name === only.path));
  if (others.length === 0 && was && file && was.link === undefined && file.link === undefined)
    return [writeStep(placeIn(rootOf(skill), file.path), present.content(was), wanted.content(file), file.mode)];
  const [single] = wanted.files;
  const entry = skill.isFile && single ? fileEntry(single) : { isFolder: true, ...listingOf(wanted) };
  return [replaceStep(skill.path, readEntry(skill.path), entry)];
}

function linkedFileSteps(skill: LocalSkill, present: Tree, wanted: Tree): Step[] {
  return wanted.files.flatMap((file) => {
    const { link, linked } = file;
    const now = present.files.find((other) => other.path === file.path)?.linked;
    if (link === undefined || !linked || (now?.sha256 === linked.sha256 && now.mode === linked.mode)) return [];
    const target = resolvedPath(path.resolve(path.dirname(placeIn(skill.path, file.path)), link));
    return writeStep(target, isFile(target) ? bytesOf(target) : undefined, wanted.content(file), linked.mode);
  });
}

/** `fix` keeps only the file that it edits. For a deleted skill, the others come from the whole copy before it. */
function filesAround(target: SkillVersion, versions: SkillVersion[]): Tree {
  const earlier = target.reason === 'fix' ? versions.slice(0, versions.indexOf(target)) : [];
  return earlier.findLast(({ isPartial }) => !isPartial)?.tree ?? NO_FILES;
}

function warningAboutPlace({ id, path: at }: LocalSkill, locations: Locations): string | undefined {
  const [project, parent] = [otherProjectOf(at, locations), path.dirname(at)];
  if (project && isFolder(project)) return `It belongs to another project: ${project}`;
  if (project) return `Its project is gone or has moved, and this makes that folder again: ${project}`;
  if (!isFolder(parent)) return `The folder that it was in is gone or has moved, and this makes it again: ${parent}`;
  const isElsewhere = id !== at && entryExists(at) && !belongsHere(at, locations);
  return isElsewhere ? 'It is outside this project, and is none of your personal skills.' : undefined;
}

function warningsFor(skill: LocalSkill, linkedSteps: Step[], locations: Locations): string[] {
  const place = warningAboutPlace(skill, locations);
  const links = linkedSteps.flatMap((step) =>
    step.type === 'write'
      ? `This ${step.expected ? 'changes' : 'remakes'} the file that a link in it leads to: ${step.path}`
      : [],
  );
  return place ? [place, ...links] : links;
}

function leftToGit(skill: LocalSkill): InputError {
  return new InputError('has-git', `${skill.path} is a git repository, so use git to go back in it.`);
}

export function planSkillRollback(
  skill: LocalSkill,
  wanted: string | undefined,
  snapshots: Snapshot[],
  { config }: Folders,
  locations: Locations,
): Rollback[] {
  const { id } = skill;
  // What upskill itself took out of a repository comes back, since git may never have had it.
  const versions = skillVersions(skill, snapshots, snapshotStore(config)).filter(
    ({ reason, isPartial }) =>
      !isRepository(skill) ||
      (reason === REPLACED && isPartial) ||
      (reason === 'before-rollback' && wanted !== undefined),
  );
  if (isRepository(skill) && versions.length === 0) throw leftToGit(skill);
  const before = presentTree(skill);
  const isPresent = (version: Version): boolean => exactChanges(before, treeAfter(version, before)).length === 0;
  const target = wanted === undefined ? stepBack(versions, isPresent) : versionNamed(wanted, versions, id);
  if (!target) {
    if (isRepository(skill)) throw leftToGit(skill);
    const howToStart = `To keep one before your next edit: ${commandFor('upskill snapshot', id)}`;
    throw nothingEarlier(id, !versions.every(isPresent), howToStart);
  }
  if (isPresent(target)) return [];
  const after = treeAfter(target, before.files.length > 0 ? before : filesAround(target, versions));
  const linkedSteps = linkedFileSteps(skill, before, after);
  const warnings = warningsFor(skill, linkedSteps, locations);
  const steps = [
    ...keepSkillSteps(skill, before, 'before-rollback'),
    ...ownFileSteps(skill, before, after),
    ...linkedSteps,
  ];
  const wayBack = before.files.length > 0 ? digestOf(before.files) : undefined;
  return [{ id, path: skill.path, target, before, after, warnings, wayBack, steps }];
}
