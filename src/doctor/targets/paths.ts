// A target that is on this disk.
import path from 'node:path';
import type { Library } from '../../claude/library.js';
import { hasManifest } from '../../claude/plugins/manifest.js';
import { findRepositoryRoot } from '../../git/roots.js';
import { InputError } from '../../system/errors.js';
import { ancestry, inspect, isInside, realPath } from '../../system/files.js';
import { hasOwnFile, isSkill, type Owner, type Subject } from '../subject.js';
import { subjectOfFile, subjectsInFolder } from './folder.js';
import type { Installed } from './installed.js';
import { originOfClone } from './origin.js';
import { subjectsOfPlugin } from './plugin.js';

const MARKDOWN = /\.(md|markdown|mdx|txt)$/i;

/** The project that the user is working in is theirs. A clone below it, or a folder elsewhere, could be anyone's. */
function ownerOfPath(target: string, { setup: { locations } }: Library): Owner {
  const { cwd, home, repositoryRoot, pluginsRoot } = locations;
  const real = realPath(target);
  if (isInside(real, realPath(pluginsRoot))) return 'stranger';
  const project = repositoryRoot ?? cwd;
  const isInProject =
    !isInside(realPath(home), project) && isInside(real, project) && findRepositoryRoot(real) === repositoryRoot;
  return isInProject ? 'user' : 'unknown';
}

/** A skill inside a plugin is examined as that plugin has it, so that its scripts there are followed. */
function inEnclosingPlugin(subjects: Subject[], target: string, owner: Owner): Subject[] {
  const root = ancestry(path.dirname(target)).slice(0, 4).find(hasManifest);
  const siblings = new Map((root ? subjectsOfPlugin(root, owner) : []).map((subject) => [subject.path, subject]));
  return subjects.map((subject) =>
    isSkill(subject) && !subject.plugin ? (siblings.get(subject.path) ?? subject) : subject,
  );
}

function subjectsOnDisk(target: string, owner: Owner): Subject[] {
  const stats = inspect(target);
  if (!stats.ok) throw new InputError('bad-target', `${target} ${stats.detail}.`);
  const isManifest = path.basename(path.dirname(target)) === '.claude-plugin' && target.endsWith('.json');
  const inFolder = (folder: string): Subject[] => subjectsInFolder({ folder, owner, origin: originOfClone(folder) });
  if (isManifest) return inFolder(path.dirname(path.dirname(target)));
  if (stats.value.isDirectory()) return inEnclosingPlugin(inFolder(target), target, owner);
  if (MARKDOWN.test(target)) return inEnclosingPlugin([subjectOfFile(target, owner)], target, owner);
  throw new InputError(
    'bad-target',
    `${target} is not a skill. Name a Markdown file, a folder, a manifest, a .skill or a .zip.`,
  );
}

/** What is installed is taken from the library, which knows how Claude Code treats it there. */
export function subjectsAt(target: string, library: Library, installed: Installed): Subject[] {
  const real = realPath(target);
  const isBelow = (file: string): boolean => isInside(file, target) || isInside(realPath(file), real);
  const isCopy = isInside(real, realPath(library.setup.locations.pluginsRoot));
  const copies = isCopy ? library.plugins.filter(({ root }) => root && isBelow(root)) : [];
  if (copies.length > 0 && !target.includes(`${path.sep}marketplaces`)) return copies.flatMap(installed.plugin);
  const placed = library.skills
    .filter((skill) => (isCopy || !skill.plugin) && hasOwnFile(skill) && isBelow(skill.path))
    .map(installed.skill);
  const known = new Set(placed.map((subject) => realPath(subject.path)));
  return [
    ...placed,
    ...subjectsOnDisk(target, ownerOfPath(target, library)).filter((subject) => !known.has(realPath(subject.path))),
  ];
}
