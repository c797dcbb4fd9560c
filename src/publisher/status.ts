// Where a plugin stands, from the disk alone.
import path from 'node:path';
import { serverOf } from '../git/github-server.js';
import type { Repository } from '../git/repository.js';
import type { Context } from '../system/context.js';
import { entryExists } from '../system/files.js';
import { count, nameSome } from '../system/text.js';
import { findRemote, type Remote } from './git/remote.js';
import { repositoryOf } from './git/tracking.js';
import { isCommitted } from './init.js';
import { invalidManifests, marketplaceProblems } from './manifest-problems.js';
import { declared, type Project, type Unit } from './project.js';
import { hasFile, LICENCE_FILE } from './scaffold/details.js';
import { notesFor, notesPlace } from './versions/notes.js';
import { versionPlaces } from './versions/places.js';
import { changedSince, isVersion, pendingKey, releasesOf } from './versions/releases.js';

export const STAGES = ['raw', 'scaffolded', 'git-tracked', 'github-hosted', 'versioned', 'released'] as const;
export type Stage = (typeof STAGES)[number];

export type Move = 'scaffold' | 'init' | 'github' | 'bump' | 'release' | 'check' | 'commit';

export interface Standing {
  plugin: string | null;
  path: string;
  stage: Stage;
  version: string | null;
  lastRelease: string | null;
  remote: string | null;
  missing: { code: string; message: string }[];
  /** Absent once it is released, and unchanged since. */
  move?: Move;
}

type Gap = Standing['missing'][number];
const gap = (code: string, message: string): Gap => ({ code, message });

export function rawStanding(place: string, isTeamSkill: boolean): Standing {
  const instead = isTeamSkill ? '. To keep it in its repository instead, use upskill publish pr' : '';
  const missing = [gap('plugin', `A plugin around it: manifests, a README, notes and a licence${instead}`)];
  return {
    plugin: null,
    path: place,
    stage: 'raw',
    version: null,
    lastRelease: null,
    remote: null,
    missing,
    move: 'scaffold',
  };
}

function scaffoldGaps(project: Project, unit: Unit): Gap[] {
  const folders = [unit.root, project.root];
  return [
    !unit.entry && gap('marketplace', 'A marketplace entry, so that the repository installs by itself'),
    !hasFile(folders, /^readme(\.|$)/i) && gap('readme', 'A README'),
    !entryExists(notesPlace(project, unit).file) && gap('notes-file', 'A file of release notes'),
    !hasFile(folders, LICENCE_FILE) && !declared(unit, 'license') && gap('license', 'A licence'),
    !entryExists(path.join(project.root, '.gitignore')) && gap('gitignore', 'A .gitignore'),
  ].flatMap((one) => one || []);
}

/** What all the plugins of one repository have in common. */
async function repositoryFacts(repository: Repository): Promise<{ remote?: Remote; isPushed: boolean }> {
  const remote = await findRemote(repository, serverOf(repository.context.env));
  const tracked = remote && (await repository.run(['for-each-ref', '--count=1', `refs/remotes/${remote.name}/`]));
  return { remote, isPushed: Boolean(tracked) };
}

type Progress = Pick<Standing, 'stage' | 'missing' | 'move'> & Partial<Standing>;

async function releaseProgress(repository: Repository, project: Project, unit: Unit): Promise<Progress> {
  const { version } = unit;
  const releases = await releasesOf(repository, project, unit);
  const isPending = version !== undefined && (await repository.config(pendingKey(unit))) === version;
  const lastRelease = releases.find((release) => !isPending || release.version !== version)?.version ?? null;
  const needsBump = (message: string): Progress => ({
    lastRelease,
    stage: 'github-hosted',
    move: 'bump',
    missing: [gap('version', message)],
  });
  if (!isVersion(version)) return needsBump('A version of the form 1.2.3');
  if (isPending)
    return {
      lastRelease,
      stage: 'versioned',
      move: 'release',
      missing: [gap('release', `The rest of the release of ${version}, which was cut short`)],
    };
  const own = releases.find((release) => release.version === version);
  const changed = own ? await changedSince(repository, project, unit, own.commit) : [];
  if (changed.length > 0)
    return needsBump(`A new version, for ${count(changed.length, 'file')} changed since ${version}`);
  if (own) return { lastRelease, stage: 'released', missing: [] };
  if (versionPlaces(project, unit).some((place) => place.version && place.version !== version))
    return needsBump('One version in all the manifests');
  if (!notesFor(project, unit, version)) return needsBump(`Notes for ${version}`);
  return { lastRelease, stage: 'versioned', move: 'release', missing: [gap('release', `The release of ${version}`)] };
}

export async function standingsOf(project: Project, units: Unit[], context: Context): Promise<Standing[]> {
  const repository = await repositoryOf(project, context);
  const facts = repository && (await repositoryFacts(repository));
  const dirty = (await repository?.uncommitted([project.root])) ?? [];

  async function progressOf(unit: Unit): Promise<Progress> {
    const [invalid] = [...marketplaceProblems(project), ...invalidManifests(project, unit)];
    if (invalid)
      return {
        stage: 'raw',
        move: 'check',
        missing: [gap('manifest', `A valid ${path.basename(invalid.file)}. ${invalid.message}`)],
      };
    const gaps = scaffoldGaps(project, unit);
    if (!repository || !facts || !(await isCommitted(repository, project, unit)))
      return gaps.length > 0
        ? { stage: unit.entry ? 'scaffolded' : 'raw', move: 'scaffold', missing: gaps }
        : {
            stage: 'scaffolded',
            move: 'init',
            missing: [gap('commit', repository ? 'Its first commit' : 'A git repository')],
          };
    const unhosted = gap('remote', facts.remote ? `A push to ${facts.remote.url}` : 'A repository on GitHub');
    // A release pushes the branch as well, so a remote elsewhere needs no step of its own.
    const progress: Progress =
      facts.remote && (facts.isPushed || !facts.remote.slug)
        ? await releaseProgress(repository, project, unit)
        : { stage: 'git-tracked', move: unit.entry ? 'github' : 'scaffold', missing: [unhosted] };
    const mustCommit = dirty.length > 0 && progress.move !== undefined && progress.move !== 'scaffold';
    const uncommitted = mustCommit ? [gap('uncommitted', `A commit of ${nameSome(dirty)}`)] : [];
    return {
      ...progress,
      move: mustCommit ? 'commit' : progress.move,
      missing: [...uncommitted, ...progress.missing, ...gaps],
    };
  }

  const standings: Standing[] = [];
  for (const unit of units) {
    const known = {
      plugin: unit.name,
      path: unit.root,
      version: unit.version ?? null,
      lastRelease: null,
      remote: facts?.remote?.url ?? null,
    };
    standings.push({ ...known, ...(await progressOf(unit)) });
  }
  return standings;
}
