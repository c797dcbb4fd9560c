// Files below a target that are not the target's own: another agent's, a submodule's or another worktree's.
import path from 'node:path';
import { findRepositoryRoot } from '../../git/roots.js';
import { isFile, isInside, realPath, resolvedPath } from '../../system/files.js';
import { isSkill, type Subject } from '../subject.js';

/** What the user typed. */
export interface Request {
  cwd: string;
  targets: string[];
  /** Each target, taken as a path. */
  paths: string[];
}

/** By its id or its own path, and not as one of many in a folder. */
export function isNamed(subject: Subject, { targets, paths }: Request): boolean {
  const own = (isSkill(subject) && subject.folder) || subject.path;
  return targets.includes(subject.id) || paths.some((target) => isInside(target, own));
}

/** Such as `.codex` or `.agents`, unless the user has pointed into it. */
export function isAnotherAgents(subject: Subject, request: Request): boolean {
  if (!isSkill(subject) || subject.plugin || isNamed(subject, request)) return false;
  const named = request.paths.filter((target) => isInside(subject.path, target));
  const isHidden = (name: string): boolean => name.startsWith('.') && !name.startsWith('.claude');
  const below = named.map((target) => path.relative(target, path.dirname(subject.path)).split(path.sep));
  if (subject.verdict?.code === 'other-agent-folder')
    return named.every((target) => !target.split(path.sep).slice(-2).some(isHidden));
  return below.length > 0 && below.every((names) => names.some(isHidden) && !names.includes('.claude'));
}

/** The submodule or linked worktree that a file lies in, unless the user is in it or has pointed into it. */
export function otherCheckoutOf(file: string, { cwd, paths }: Request): string | undefined {
  const root = findRepositoryRoot(resolvedPath(file));
  const isOther =
    root && isFile(path.join(root, '.git')) && ![cwd, ...paths].some((place) => isInside(realPath(place), root));
  return isOther ? root : undefined;
}
