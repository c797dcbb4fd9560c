// The repairs to where a skill, or a part of a plugin, lies.

import fs from 'node:fs';
import path from 'node:path';
import { SKILL_FILE } from '../../claude/discovery/load.js';
import { malformedName } from '../../claude/discovery/names.js';
import { isSkillFileName, searchFolders } from '../../claude/discovery/search.js';
import type { Library } from '../../claude/library.js';
import { misplacedParts } from '../../claude/plugins/misplaced.js';
import type { Plugin } from '../../claude/plugins/plugin.js';
import { isLoaded } from '../../claude/status.js';
import { findRepositoryRoot } from '../../git/roots.js';
import { readSkillFile } from '../../skill/skill-file.js';
import {
  ancestry,
  entriesOf,
  entryExists,
  exists,
  isFile,
  isFolder,
  isInside,
  isLink,
  realPath,
} from '../../system/files.js';
import { nameSome } from '../../system/text.js';
import { walk } from '../contents/walk.js';
import { misplacementOf } from '../curator/misplacement.js';
import { otherManifestIn } from '../curator/other-agents.js';
import { unshipped } from '../curator/unshipped.js';
import { rank } from '../finding.js';
import { MAX_DEPTH, MAX_FILE_BYTES, MAX_FILES_A_REPORT } from '../limits.js';
import type { PluginSubject, SkillSubject } from '../subject.js';
import type { References } from './references.js';
import type { Planned, RepairKind } from './repair.js';

const SHARED_CATALOGUES = ['.github/plugin', '.agents/plugins'];

/** One file or folder, and where it belongs. */
interface Move {
  subject: string;
  kind: RepairKind;
  from: string;
  to: string;
}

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

/** git records where a submodule or a worktree is, and where a worktree's repository is. */
function holdsTiedCheckout(folder: string): boolean {
  let isTied = false;
  searchFolders(folder, { depth: MAX_DEPTH, folders: MAX_FILES_A_REPORT }, (inner) => {
    isTied ||= isFile(path.join(inner, '.git')) || isFolder(path.join(inner, '.git', 'worktrees'));
    return !isTied;
  });
  return isTied;
}

/** What a move would break, as a clause. */
function obstacleTo({ from, to }: Move, references: References, home: string | undefined): string | undefined {
  const isRename = path.dirname(from) === path.dirname(to);
  if (!isRename && (isLink(from) || (isFolder(from) && walk(from, from).links.length > 0)))
    return 'it has links that a move would break';
  if (isFolder(from) && holdsTiedCheckout(from)) return 'git records where it is';
  return references.brokenBy(from, to, home);
}

/** With an obstacle, it is linked into place if it `mayLink`, and otherwise left with the `advice`. */
function moving(
  { subject, kind, from, to }: Move,
  obstacle: string | undefined,
  { mayLink = false, advice = `Move it to ${to} yourself, and mend the path.` } = {},
): Planned {
  if (entryExists(to) && !isSameEntry(from, to) && !holdsOnly(to, from)) return { subject, reason: whyTaken(from, to) };
  if (obstacle && (!mayLink || entryExists(to)))
    return { subject, reason: `${from} is not moved, since ${obstacle}. ${advice}` };
  const summary = obstacle
    ? `Link it into place, since ${obstacle}`
    : path.dirname(from) === path.dirname(to)
      ? `Rename it to ${path.basename(to)}`
      : 'Move it to where Claude Code looks';
  return { kind, subject, summary, change: { action: obstacle ? 'link' : 'move', path: from, to } };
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

/** A README or a guide in a category folder shows that its skills were arranged so on purpose. */
function documentedCategory(folder: string, place: string): string | undefined {
  return ancestry(path.dirname(folder))
    .filter((category) => category !== place && isInside(category, place) && !holdsOnly(category, folder))
    .filter((category) => path.basename(category) !== path.basename(folder))
    .find((category) => entriesOf(category).some((entry) => entry.isFile() && /\.mdx?$/i.test(entry.name)));
}

/** Why a folder must stay, whatever refers to it. */
function whyPinned({ verdict }: SkillSubject, folder: string, place: string): string | undefined {
  if (verdict?.code === 'other-agent-folder') return 'another agent reads it there';
  const clone = findRepositoryRoot(realPath(folder));
  if (clone && clone !== realPath(folder) && !isInside(realPath(place), clone) && !isInside(place, clone))
    return 'it is part of a clone';
  const isReachedByLink = path.relative(place, folder) !== path.relative(realPath(place), realPath(folder));
  return isReachedByLink ? 'it is reached through a link' : undefined;
}

function folderMove(subject: SkillSubject, move: Move, references: References, isNamed: boolean): Planned {
  const { id, plugin, within } = subject;
  const [folder, place] = [move.from, path.dirname(move.to)];
  const pinned = whyPinned(subject, folder, place);
  const category = pinned ? undefined : documentedCategory(folder, place);
  const obstacle =
    pinned ?? (category ? 'its layout looks deliberate' : obstacleTo(move, references, plugin?.root ?? within));
  // A link that is published with a plugin is a plain file in a checkout on Windows.
  const listed = plugin?.root && path.relative(plugin.root, path.dirname(folder)).split(path.sep).join('/');
  const advice = listed ? `To load it where it is, add "./${listed}" to "skills" in plugin.json.` : undefined;
  if (category && !isNamed)
    return {
      subject: id,
      reason: `${category} has documents of its own, so its layout looks deliberate. ${advice ?? 'To link one of its skills into place, give fix its name.'}`,
    };
  return moving(move, obstacle, { mayLink: !plugin || pinned !== undefined, advice });
}

/** A twin, a shelved skill, a sample, or one that a manifest leaves out, is meant to stay where it is. */
function mayBeMeant(subject: SkillSubject): boolean {
  const { severity = 'critical' } = misplacementOf(subject);
  return rank(severity) > rank('high') || unshipped(subject) !== undefined;
}

function* skillMoves(
  subject: SkillSubject,
  library: Library,
  references: References,
  isNamed: boolean,
): Generator<Planned> {
  const { id, kind, path: file, folder, verdict, plugin, within } = subject;
  const code = verdict?.code ?? '';
  if (!verdict) return;
  // plan.ts lets another agent's skill come this far only if the user has pointed at it.
  const isLeft = !isNamed && code !== 'other-agent-folder' && mayBeMeant(subject);
  const fileMove = (repair: RepairKind, to: string): Planned => {
    const move = { subject: id, kind: repair, from: file, to };
    return moving(move, obstacleTo(move, references, plugin?.root ?? within), { mayLink: isLink(file) });
  };
  if (code === 'flat-file') {
    const name = flatFileName(file);
    // A flat file and a folder of one name may be two skills, which the user should hear of.
    if (isLeft && !exists(path.join(path.dirname(file), name ?? '', SKILL_FILE))) return;
    yield name
      ? fileMove('flat-file', path.join(path.dirname(file), name, SKILL_FILE))
      : { subject: id, reason: `${file} has no name field to call its folder by.` };
    return;
  }
  if (isLeft) return;
  const isListed = plugin?.manifest?.skills !== undefined || plugin?.entry?.skills !== undefined;
  const isMisplaced =
    ['wrong-folder', 'inside-claude-plugin', 'other-agent-folder'].includes(code) ||
    (code === 'category-folder' && !isListed);
  if (code === 'wrong-file-name' || (isMisplaced && path.basename(file) !== SKILL_FILE))
    yield fileMove(
      'file-name',
      kind === 'command' ? file.replace(/\.md$/i, '.md') : path.join(path.dirname(file), SKILL_FILE),
    );
  const place = isMisplaced && folder ? rightPlace(subject, library) : undefined;
  if (!place || !folder) return;
  const to = path.join(place, path.basename(folder));
  yield folderMove(subject, { subject: id, kind: 'folder', from: folder, to }, references, isNamed);
}

/** A skill that comes into place must not take the name of one that works. */
export function movesOfSkill(
  subject: SkillSubject,
  library: Library,
  references: References,
  isNamed: boolean,
): Planned[] {
  const moves = [...skillMoves(subject, library, references, isNamed)];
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

/** Other agents read `plugin.json` and `hooks.json` at a plugin's root. */
function whyAnothers(from: string, { root = '', linkBoundary = root }: Plugin): string | undefined {
  if (path.dirname(from) !== root) return undefined;
  const isShared = [root, linkBoundary].some(
    (folder) => otherManifestIn(folder) || SHARED_CATALOGUES.some((name) => exists(path.join(folder, name))),
  );
  const hasRootManifest = path.basename(from) !== 'plugin.json' && exists(path.join(root, 'plugin.json'));
  return isShared || hasRootManifest ? 'another agent may read it there' : undefined;
}

export function movesOfPlugin(subject: PluginSubject, references: References): Planned[] {
  const { id, plugin } = subject;
  return (
    (unshipped(subject) ? [] : misplacedParts(plugin))
      .filter(({ to }) => path.basename(to) !== 'skills')
      // A hook may call its scripts from any folder.
      .filter(({ from, to }) => path.basename(to) !== 'hooks' || exists(path.join(from, 'hooks.json')))
      .flatMap(({ from, to }) =>
        isFolder(from) && isFolder(to)
          ? entriesOf(from).map(({ name }) => [path.join(from, name), path.join(to, name)] as const)
          : [[from, to] as const],
      )
      .map(([from, to]) => {
        const move: Move = { subject: id, kind: 'folder', from, to };
        const anothers = whyAnothers(from, plugin);
        return anothers
          ? moving(move, anothers, { advice: `For Claude Code, copy it to ${to}.` })
          : moving(move, obstacleTo(move, references, plugin.root));
      })
  );
}
