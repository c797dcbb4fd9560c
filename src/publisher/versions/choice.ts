// The version that a bump goes to, and the changes behind it.
import semver from 'semver';
import type { Repository } from '../../git/repository.js';
import { InputError } from '../../system/errors.js';
import { textAt } from '../json-files.js';
import type { Project, Unit } from '../project.js';
import type { Change } from './changes.js';
import { changesSince } from './history.js';
import { FIRST_VERSION, fullVersion, highest, nextVersion } from './next-version.js';
import { draftNotes, openingNotes } from './notes.js';
import { versionPlaces } from './places.js';
import { commitOfVersion, lastRelease, type Release, releasesOf } from './releases.js';

export interface Choice {
  /** As the last commit has it, so that a bump which wrote its files and was then killed is not counted twice. */
  from?: string;
  version: string;
  last?: Release;
  /** Gravest first. */
  changes: Change[];
  draft: string;
}

/** With no level given, a version that is already high enough stays, so that a second run changes nothing. */
function suggestedVersion(base: string | undefined, stated: string | undefined, [gravest]: Change[]): string {
  if (!base) return stated ?? FIRST_VERSION;
  if (stated && !gravest && semver.gte(stated, base)) return stated;
  return highest(nextVersion(base, gravest?.level ?? 'patch'), stated);
}

export async function chooseVersion(
  repository: Repository,
  project: Project,
  unit: Unit,
  request: string | undefined,
): Promise<Choice> {
  const [main] = versionPlaces(project, unit);
  const from = textAt((await repository.textAt('HEAD', main.file)) ?? '', [...main.parent, 'version']);
  const current = fullVersion(from ?? (main.version ? undefined : unit.version));
  const releases = await releasesOf(repository, project, unit);
  const last = await lastRelease(repository, releases);
  const since = last?.commit ?? (await commitOfVersion(repository, project, { ...unit, version: from }));
  const changes = since ? await changesSince(repository, project, unit, since) : [];
  const version = request
    ? nextVersion(current ? highest(current, last?.version) : last?.version, request, changes[0]?.level)
    : suggestedVersion(last?.version ?? current, fullVersion(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new InputError('tag-exists', `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);
  const isOpening = changes.length === 0 && !last && version === (current ?? FIRST_VERSION);
  // Those who skipped the prereleases read only the notes of the final version.
  const finals = releases.filter((release) => !semver.prerelease(release.version));
  const lastFinal = semver.prerelease(version) ? last : await lastRelease(repository, finals);
  const noted =
    lastFinal && lastFinal !== last ? await changesSince(repository, project, unit, lastFinal.commit) : changes;
  return { from, version, last, changes, draft: isOpening ? openingNotes(version) : draftNotes(noted) };
}
