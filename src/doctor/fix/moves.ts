// The repairs to where a skill, or a part of a plugin, lies.

import fs from 'node:fs';
import path from 'node:path';
import { SKILL_FILE } from '../../claude/discovery/load.js';
import { malformedName } from '../../claude/discovery/names.js';
import { isSkillFileName } from '../../claude/discovery/search.js';
import type { Library } from '../../claude/library.js';
import { misplacedParts } from '../../claude/plugins/misplaced.js';
import { isLoaded } from '../../claude/status.js';
import { findRepositoryRoot } from '../../git/roots.js';
import { readSkillFile } from '../../skill/skill-file.js';
import { ancestry, entriesOf, entryExists, isFolder, isInside, readText, realPath } from '../../system/files.js';
import { nameSome } from '../../system/text.js';
import { walk } from '../contents/walk.js';
import { MAX_FILE_BYTES } from '../limits.js';
import type { PluginSubject, SkillSubject } from '../subject.js';
import type { Repair, RepairKind, Skipped } from './repair.js';

const MAX_LINKS = 100;

type Planned = Repair | Skipped;

function isSameEntry(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase() && fs.lstatSync(a).ino === fs.lstatSync(b).ino;
}

/** `x/x/SKILL.md`, as unpacking an archive leaves it. */
function holdsOnly(outer: string, inner: string): boolean {
  const between = ancestry(path.dirname(inner)).filter((folder) => isInside(folder, outer));
  return (
    isInside(inner, outer) &&
    between.every((folder) => entriesOf(folder).length === 1 && !fs.lstatSync(folder).isSymbolicLink())
  );
}

/** An archive's outer folder often holds a README, or what Finder adds. They are not fix's to delete. */
function whyTaken(from: string, to: string): string {
  const others = entriesOf(to).flatMap(({ name }) => (isInside(from, path.join(to, name)) ? [] : name));
  return isInside(from, to) && others.length > 0
    ? `${from} cannot take the place of ${to}, which also holds ${nameSome(others.sort())}. Move that away, and run fix again.`
    : `${to} exists already. Rename one of the two.`;
}

function moving(subject: string, kind: RepairKind, from: string, to: string, mustStay = false): Planned {
  if (entryExists(to) && !isSameEntry(from, to) && !holdsOnly(to, from)) return { subject, reason: whyTaken(from, to) };
  const isRename = path.dirname(from) === path.dirname(to);
  const leadsOut = fs.lstatSync(from).isSymbolicLink() || (isFolder(from) && walk(from, from).links.length > 0);
  const links = mustStay || (leadsOut && !isRename);
  if (links && entryExists(to)) return { subject, reason: `${from} has links that a move would break.` };
  const summary = links
    ? 'Link it into place, since a move would break what uses it now'
    : isRename
      ? `Rename it to ${path.basename(to)}`
      : 'Move it to where Claude Code looks';
  return { kind, subject, summary, change: { action: links ? 'link' : 'move', path: from, to } };
}

/** The skills folder that a misplaced skill belongs in. */
function rightPlace(
  { folder = '', plugin, verdict }: SkillSubject,
  { setup: { locations } }: Library,
): string | undefined {
  if (plugin?.root) return path.join(plugin.root, 'skills');
  const isRead = (candidate: string): boolean =>
    candidate === locations.config || path.basename(candidate) === '.claude';
  const claudeFolder = ancestry(folder).find(isRead);
  if (verdict?.code === 'category-folder' || verdict?.code === 'wrong-folder')
    return claudeFolder && path.join(claudeFolder, 'skills');
  const project = locations.walk.find((candidate) => isInside(folder, candidate));
  return path.join(project ? path.join(project, '.claude') : locations.config, 'skills');
}

function flatFileName(file: string): string | undefined {
  if (!isSkillFileName(path.basename(file))) return path.parse(file).name;
  const read = readSkillFile(file, MAX_FILE_BYTES);
  const name = read.ok ? read.value.name : undefined;
  return name && /^[\p{L}\d][\p{L}\d._-]{0,100}$/u.test(name) && !malformedName(name) ? name : undefined;
}

/** The files that it links to stay behind, since other files may use them too. */
function withLinksNoted(planned: Planned, file: string): Planned {
  const targets = (readText(file, MAX_FILE_BYTES) ?? '').match(/(?<=\]\()\w[\w./-]{0,200}(?=[#)])/g) ?? [];
  const left = [...new Set(targets)]
    .slice(0, MAX_LINKS)
    .filter((name) => entryExists(path.join(path.dirname(file), name)));
  return 'change' in planned && left.length > 0
    ? { ...planned, summary: `${planned.summary}; then move what it links to beside it: ${nameSome(left)}` }
    : planned;
}

function* skillMoves(subject: SkillSubject, library: Library, isNamed: boolean): Generator<Planned> {
  const { id, kind, path: file, folder, verdict, plugin } = subject;
  const code = verdict?.code ?? '';
  if (code === 'flat-file') {
    const name = flatFileName(file);
    yield name
      ? withLinksNoted(moving(id, 'flat-file', file, path.join(path.dirname(file), name, SKILL_FILE)), file)
      : { subject: id, reason: `${file} has no name field to call its folder by.` };
    return;
  }
  const isListed = plugin?.manifest?.skills !== undefined || plugin?.entry?.skills !== undefined;
  // Another agent's skill, or one that a manifest leaves out, may be meant to stay out.
  const isMisplaced =
    ['wrong-folder', 'inside-claude-plugin'].includes(code) ||
    (code === 'category-folder' && !isListed) ||
    (code === 'other-agent-folder' && isNamed);
  if (code === 'wrong-file-name' || (isMisplaced && path.basename(file) !== SKILL_FILE))
    yield moving(
      id,
      'file-name',
      file,
      kind === 'command' ? file.replace(/\.md$/i, '.md') : path.join(path.dirname(file), SKILL_FILE),
    );
  const place = isMisplaced && folder ? rightPlace(subject, library) : undefined;
  if (!place || !folder) return;
  const clone = findRepositoryRoot(realPath(folder));
  const isPartOfClone =
    clone !== undefined && clone !== realPath(folder) && !isInside(realPath(place), clone) && !isInside(place, clone);
  const isReachedByLink = path.relative(place, folder) !== path.relative(realPath(place), realPath(folder));
  yield moving(
    id,
    'folder',
    folder,
    path.join(place, path.basename(folder)),
    code === 'other-agent-folder' || isPartOfClone || isReachedByLink,
  );
}

/** A skill that comes into place must not take the name of one that works. */
export function movesOfSkill(subject: SkillSubject, library: Library, isNamed: boolean): Planned[] {
  const moves = [...skillMoves(subject, library, isNamed)];
  const isInstalled = subject.within === undefined && moves.some((move) => 'change' in move);
  const rival = isInstalled ? library.skills.find((skill) => skill.id === subject.id && isLoaded(skill)) : undefined;
  return rival
    ? [
        {
          subject: subject.id,
          reason: `${rival.path} has the same name, and one would hide the other. Rename one of the two.`,
        },
      ]
    : moves;
}

export function movesOfPlugin({ id, plugin }: PluginSubject): Planned[] {
  return misplacedParts(plugin)
    .filter(({ to }) => path.basename(to) !== 'skills')
    .flatMap(({ from, to }) =>
      isFolder(from) && isFolder(to)
        ? entriesOf(from).map(({ name }) => [path.join(from, name), path.join(to, name)] as const)
        : [[from, to] as const],
    )
    .map(([from, to]) => moving(id, 'folder', from, to));
}
