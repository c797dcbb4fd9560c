// Whether a skill with a history belongs to a project other than the one that the user is in.
import path from 'node:path';
import { isThisProject, type Locations } from '../../claude/locations.js';
import { ancestry, entriesOf, isFolder, isInside, realPath } from '../../system/files.js';

/** Whether the skills or commands of a `.claude` folder lead to a path, through links too. */
function leadsTo(claudeFolder: string, target: string): boolean {
  return ['skills', 'commands']
    .map((name) => path.join(claudeFolder, name))
    .flatMap((folder) => [
      folder,
      ...entriesOf(folder).flatMap((entry) => (entry.isSymbolicLink() ? path.join(folder, entry.name) : [])),
    ])
    .some((place) => isInside(target, realPath(place)));
}

/** In this project or the config folder, or linked from one of them. */
export function belongsHere(target: string, { config, cwd, repositoryRoot, walk }: Locations): boolean {
  const claudeFolders = [config, ...walk.map((folder) => path.join(folder, '.claude'))];
  return (
    isInside(target, repositoryRoot ?? cwd) ||
    claudeFolders.some((folder) => isInside(target, realPath(folder)) || leadsTo(folder, target))
  );
}

/** The project whose `.claude` has a path or leads to it, unless that is the user's present project or their home. */
export function otherProjectOf(target: string, locations: Locations): string | undefined {
  const { config, cwd, home } = locations;
  if (isInside(target, realPath(config))) return undefined;
  const project =
    /^(.+)[\\/]\.claude[\\/]/.exec(target)?.[1] ??
    ancestry(target).find((folder) => folder !== realPath(home) && leadsTo(path.join(folder, '.claude'), target));
  if (!project) return undefined;
  return isFolder(project) && (isInside(cwd, project) || isThisProject(project, locations)) ? undefined : project;
}
