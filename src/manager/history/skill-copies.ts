// The history of a skill or command outside plugins, and of any other path that upskill replaced or removed.
import fs from 'node:fs';
import path from 'node:path';
import { readEntry } from '../../changes/entry.js';
import { checkStep, kindOf } from '../../changes/file-plans.js';
import { isCopyOf, recordStep } from '../../changes/journal.js';
import type { Step } from '../../changes/plan.js';
import { type Snapshot, storedTree } from '../../changes/snapshots.js';
import { SKILL_FILE } from '../../claude/discovery/load.js';
import { isSkillFileName } from '../../claude/discovery/search.js';
import type { Skill } from '../../claude/skill.js';
import { uniqueBy } from '../../system/collections.js';
import { InputError } from '../../system/errors.js';
import { entryExists, isFile, isInside, isLink, realPath } from '../../system/files.js';
import { asString } from '../../system/json.js';
import { bytesOf, digestOf, NO_FILES, placeIn, readTree, sha256, type Tree, type TreeFile } from '../../system/tree.js';
import type { Version } from './version.js';

const FORMAT_VERSION = 1;

export interface LocalSkill {
  id: string;
  /** A real path: its folder, or the file of a command. */
  path: string;
  isFile: boolean;
}

export interface SkillVersion extends Version {
  /** `fix` keeps only the file that it edits, and `--move` only those that it takes. */
  isPartial: boolean;
}

export function localSkill({ id, path: file }: Skill): LocalSkill {
  const isFile = !isSkillFileName(path.basename(file));
  return { id, path: realPath(isFile ? file : path.dirname(file)), isFile };
}

/** Those with a history, even if they have been deleted since. */
export function skillsInStore(snapshots: Snapshot[]): LocalSkill[] {
  return snapshots.flatMap(({ details: { version, skill, path: at, isFile } }) =>
    version === FORMAT_VERSION && typeof skill === 'string' && typeof at === 'string' && path.isAbsolute(at)
      ? { id: skill, path: isFile === true ? at : realPath(at), isFile: isFile === true }
      : [],
  );
}

/** A path that is no skill, and of which a copy was kept. */
export function replacedAt(target: string, snapshots: Snapshot[]): LocalSkill[] {
  const copy = snapshots.findLast((snapshot) => isCopyOf(snapshot, target));
  return copy ? [{ id: target, path: target, isFile: copy.details.isFile === true }] : [];
}

export function rootOf(skill: LocalSkill): string {
  return skill.isFile ? path.dirname(skill.path) : skill.path;
}

export function isRepository(skill: LocalSkill): boolean {
  return !skill.isFile && entryExists(path.join(skill.path, '.git'));
}

/**
 * A SKILL.md that is a link, as stow makes, is kept with its text, and so are the links that mirror its folder.
 * Any other may lead to a file that is not the skill's to keep or to restore.
 */
function withLinkedText(tree: Tree, folder: string): Tree {
  const main = tree.files.find((file) => isSkillFileName(file.path) && file.link !== undefined);
  if (!main) return tree;
  const original = path.dirname(realPath(placeIn(folder, main.path)));
  const files = tree.files.map((file) => {
    const target = file.link === undefined ? folder : realPath(placeIn(folder, file.path));
    const isKept =
      !isInside(target, folder) && (file === main || target === placeIn(original, file.path)) && isFile(target);
    return isKept
      ? { ...file, linked: { sha256: sha256(bytesOf(target)), mode: fs.statSync(target).mode & 0o777 } }
      : file;
  });
  return {
    ...tree,
    files,
    content: (file) => (file.linked ? bytesOf(placeIn(folder, file.path)) : tree.content(file)),
  };
}

export function presentTree(skill: LocalSkill): Tree {
  if (!entryExists(skill.path)) return NO_FILES;
  if (skill.isFile && kindOf(skill.path) === 'folder')
    throw new InputError(
      'would-overwrite',
      `${skill.path} is a folder now, and the copy is of a file. Move the folder away first.`,
    );
  if (!skill.isFile) return withLinkedText(readTree(skill.path, { skips: (name) => name === '.git' }), skill.path);
  return { ...readTree(rootOf(skill), { skips: (name) => name !== path.basename(skill.path) }), folders: undefined };
}

/** The links that lead out of a skill, and are kept without what they lead to. */
export function bareLinks(skill: LocalSkill, { files }: Tree): string[] {
  const leadsOut = ({ path: name }: TreeFile): boolean => !isInside(realPath(placeIn(rootOf(skill), name)), skill.path);
  return files
    .filter((file) => file.link !== undefined && !file.linked && leadsOut(file))
    .map(({ path: name }) => name);
}

/** `tree` is the skill as it is now. */
export function keepSkillSteps(skill: LocalSkill, tree: Tree, reason: string): Step[] {
  const { id, path: at, isFile } = skill;
  const details = { version: FORMAT_VERSION, series: `skill ${at}`, skill: id, path: at, isFile };
  const record = tree.files.length > 0 ? [recordStep(reason, rootOf(skill), details, tree)] : [];
  return [checkStep(at, readEntry(at)), ...record];
}

/** What `fix` kept of a file that it edited, as a file of this skill. */
function beforeFix(skill: LocalSkill, { reason, details, files: [file] }: Snapshot): TreeFile | undefined {
  if (reason !== 'fix' || details.action !== 'edit' || !file) return undefined;
  const [edited, main] = [realPath(asString(details.path) ?? ''), path.join(skill.path, SKILL_FILE)];
  if (isInside(edited, skill.path))
    return { ...file, path: path.relative(rootOf(skill), edited).split(path.sep).join('/') };
  if (!isLink(main) || realPath(main) !== edited) return undefined;
  const link = fs.readlinkSync(main);
  return {
    path: SKILL_FILE,
    sha256: sha256(link),
    mode: 0o777,
    link,
    linked: { sha256: file.sha256, mode: file.mode },
  };
}

function isOfSkill(snapshot: Snapshot, skill: LocalSkill): boolean {
  const { series, version, skill: id, path: at, isFile } = snapshot.details;
  if (isCopyOf(snapshot, skill.path)) return isFile === skill.isFile;
  if (version !== FORMAT_VERSION || typeof at !== 'string' || series !== `skill ${at}`) return false;
  // It may have been moved since, with a link left in its place.
  return at === skill.path || (id === skill.id && realPath(at) === skill.path);
}

/** Oldest first. */
export function skillVersions(skill: LocalSkill, snapshots: Snapshot[], store: string): SkillVersion[] {
  return snapshots.flatMap((snapshot) => {
    const { reason, details, takenAt } = snapshot;
    const edited = beforeFix(skill, snapshot);
    if (!edited && !isOfSkill(snapshot, skill)) return [];
    const tree = { ...storedTree(store, snapshot), ...(edited && { files: [edited] }) };
    const isPartial = edited !== undefined || details.isPartial === true;
    return { digest: digestOf(tree.files), takenAt: Date.parse(takenAt), reason, tree, isPartial };
  });
}

/** A link that leads to a kept text now stays as it is. Only that text goes back, if the version has one. */
function onPresentLink(file: TreeFile, present: Tree): TreeFile {
  const now =
    file.link === undefined ? undefined : present.files.find((other) => other.path === file.path && other.linked);
  if (!now) return file;
  return file.linked ? { ...now, linked: file.linked } : now.link === file.link ? now : file;
}

/** The skill as it would be after a return to that version. What the version does not tell stays as it is. */
export function treeAfter(
  { tree, isPartial }: Pick<SkillVersion, 'tree'> & { isPartial?: boolean },
  present: Tree,
): Tree {
  const stored = tree.files.map((file) => onPresentLink(file, present));
  const names = new Set(stored.map((file) => file.path));
  const files = [...(isPartial ? present.files.filter((file) => !names.has(file.path)) : []), ...stored];
  const emptyFolders = isPartial ? present.emptyFolders : tree.emptyFolders;
  const isNeeded = (folder: string): boolean =>
    folder === '' ||
    [...emptyFolders, ...files.map((file) => file.path)].some((name) => `${name}/`.startsWith(`${folder}/`));
  const folders = uniqueBy(
    [...(tree.folders ?? []), ...(present.folders ?? []).filter((folder) => isNeeded(folder.path))],
    (folder) => folder.path,
  ).sort((a, b) => (a.path < b.path ? -1 : 1));
  const isFromPresent = new Set(present.files);
  return { files, emptyFolders, folders, content: (file) => (isFromPresent.has(file) ? present : tree).content(file) };
}
