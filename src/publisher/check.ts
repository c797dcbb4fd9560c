// Whether what is here is fit to be released. It needs no network.

import semver from 'semver';
import { HOW_TO_COMPLETE_CLONE, Repository } from '../git/repository.js';
import type { Context } from '../system/context.js';
import { StepError } from '../system/errors.js';
import { isInside, realPath } from '../system/files.js';
import { shellCommand } from '../system/shell-command.js';
import { nameSome } from '../system/text.js';
import { publishedFiles, repositoryOf } from './git/tracking.js';
import { error, invalidManifests, manifestProblems, marketplaceProblems, warning } from './manifest-problems.js';
import { type Project, relativePath, skillsOf, type Unit } from './project.js';
import { type Problem, type SecretScanner, secretsInFiles, secretsToPush } from './secrets.js';
import { notesFor, notesPlace } from './versions/notes.js';
import { versionPlaces } from './versions/places.js';
import { changedSince, commitOfVersion, isVersion, pendingKey, releasesOf } from './versions/releases.js';

/** The doctor's part, which `cli/` passes in. */
export interface Examiners {
  scanner: SecretScanner;
  /** Its CRITICAL and RED FLAG findings in these plugins and their marketplace, and its leads as warnings. */
  examine(project: Project, units: Unit[]): Promise<Problem[]>;
}

// The doctor's rules for what is reported here in the publisher's own terms.
const REPORTED_HERE = ['secret-in-file', 'version-drift', 'entry-name-mismatch'];

/** Installs follow the branch, so a pushed version may have users though it has no tag. */
async function untaggedChanges(repository: Repository, project: Project, unit: Unit): Promise<Problem[]> {
  const commit = await commitOfVersion(repository, project, unit, { mayFetch: false });
  const isPushed =
    commit && (await repository.run(['for-each-ref', '--count=1', '--contains', commit, 'refs/remotes']));
  if (!commit || !isPushed || (await changedSince(repository, project, unit, commit)).length === 0) return [];
  const message = `${unit.name} has changed since it became ${unit.version}. Anyone who installed it before then will not receive that.`;
  return [
    warning(
      'changed-since-version',
      versionPlaces(project, unit)[0].file,
      message,
      `Run: ${shellCommand('upskill publish bump')}`,
    ),
  ];
}

async function releaseProblems(
  repository: Repository,
  project: Project,
  unit: Unit,
  version: string,
): Promise<Problem[]> {
  const [{ file }] = versionPlaces(project, unit);
  // The tags of an unfinished release may never have left this machine.
  const pending = await repository.config(pendingKey(unit));
  const releases = await releasesOf(repository, project, unit);
  const own = releases.find((release) => release.version === version);
  if (own) {
    const changed = pending === version ? [] : await changedSince(repository, project, unit, own.commit);
    const names = nameSome(changed.map((one) => relativePath(unit.root, one)));
    const message = `${unit.name} has changed since ${own.tag} (${names}), but is still ${version}. Its users would never receive that.`;
    return changed.length > 0
      ? [error('changed-without-bump', file, message, `Run: ${shellCommand('upskill publish bump')}`)]
      : [];
  }
  for (const { tag, commit } of releases.filter((release) => semver.gt(release.version, version))) {
    if (await repository.isAncestor(commit, 'HEAD'))
      return [
        error(
          'version-behind',
          file,
          `${version} is lower than the release ${tag}, so users would be moved back.`,
          `Run: ${shellCommand('upskill publish bump')}`,
        ),
      ];
  }
  if (releases.length > 0 || (await repository.run(['rev-parse', '--is-shallow-repository'])) !== 'true')
    return untaggedChanges(repository, project, unit);
  const fix = 'Run git fetch --unshallow --tags. In GitHub Actions, give actions/checkout "fetch-depth: 0".';
  return [
    error(
      'shallow-clone',
      file,
      'This clone is shallow and has no release tag, so a missing bump would go unseen.',
      fix,
    ),
  ];
}

/** A partial clone may lack what is compared with. The check does not fetch it, and says so. */
async function historyProblems(
  { root, context }: Repository,
  project: Project,
  unit: Unit,
  version: string,
): Promise<Problem[]> {
  // One of its own, so that what another plugin missed does not count for this one.
  const repository = new Repository(root, context);
  const problems = await releaseProblems(repository, project, unit, version).catch((failure: unknown) => {
    if (failure instanceof StepError && repository.hasMissedObjects) return [];
    throw failure;
  });
  if (!repository.hasMissedObjects) return problems;
  const message = `This partial clone lacks files of earlier commits, so a change to ${unit.name} without a bump may have gone unseen.`;
  return [...problems, warning('partial-clone', versionPlaces(project, unit)[0].file, message, HOW_TO_COMPLETE_CLONE)];
}

function unpublishedSkills(project: Project, unit: Unit, isPublished: (file: string) => boolean): Problem[] {
  return skillsOf(unit, project.root)
    .filter(({ verdict, path: file }) => !verdict && !isPublished(file))
    .map(({ id, path: file }) =>
      warning(
        'not-published',
        file,
        `git does not have this file, so users will not get ${id}.`,
        'Check .gitignore, and whether it is a submodule.',
      ),
    );
}

async function unitProblems(repository: Repository | undefined, project: Project, unit: Unit): Promise<Problem[]> {
  const { name, version } = unit;
  const problems = manifestProblems(project, unit);
  if (!isVersion(version)) return problems;
  const { file, prefix } = notesPlace(project, unit);
  const fix = `Write them under the heading "## ${prefix}${version}", or for a draft, run: ${shellCommand('upskill publish bump', version)}`;
  if (!notesFor(project, unit, version))
    problems.push(error('no-notes', file, `There are no notes for ${name} ${version}.`, fix));
  return repository ? [...problems, ...(await historyProblems(repository, project, unit, version))] : problems;
}

function buriedMarketplace({ root, marketplace }: Project, repository: Repository | undefined): Problem[] {
  if (!marketplace || !repository || repository.root === root) return [];
  const message =
    'Claude Code looks for a marketplace only at the root of a repository, so nobody can add this one from git.';
  const fix = `Move it to .claude-plugin/ at the root, and start each source with ./${relativePath(repository.root, root)}`;
  return [warning('marketplace-not-at-root', marketplace.catalogueFile, message, fix)];
}

/** Errors first. */
export async function checkProject(
  project: Project,
  units: Unit[],
  examiners: Examiners,
  context: Context,
): Promise<Problem[]> {
  const repository = await repositoryOf(project, context);
  const withHistory = (await repository?.commitOf('HEAD')) ? repository : undefined;
  const files = await publishedFiles(project.root, repository, context);
  const published = new Set(files);
  const isPublished = (file: string): boolean => published.has(file) || published.has(realPath(file));
  const problems = [...marketplaceProblems(project), ...buriedMarketplace(project, repository)];
  const sound: Unit[] = [];
  for (const unit of units) {
    const invalid = invalidManifests(project, unit);
    if (invalid.length === 0) sound.push(unit);
    const own =
      invalid.length > 0
        ? invalid
        : [...(await unitProblems(withHistory, project, unit)), ...unpublishedSkills(project, unit, isPublished)];
    problems.push(...own.map((problem) => ({ ...problem, plugin: unit.name })));
  }

  const { scanner, examine } = examiners;
  problems.push(...(withHistory ? await secretsToPush(withHistory, files, scanner) : secretsInFiles(files, scanner)));
  const invalidFiles = problems.filter(({ code }) => code === 'invalid-manifest').map(({ file }) => file);
  const findings = (await examine(project, sound)).filter(
    ({ code, file }) =>
      !REPORTED_HERE.includes(code) &&
      !(invalidFiles.includes(file) && ['manifest-invalid', 'reserved-name'].includes(code)) &&
      (isPublished(file) || files.some((one) => isInside(one, file))),
  );
  return [...problems, ...findings].sort((a, b) => a.severity.localeCompare(b.severity));
}

export function passes(problems: Problem[]): boolean {
  return !problems.some(({ severity }) => severity === 'error');
}
