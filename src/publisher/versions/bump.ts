// A new version in every place that states it, with its notes, in one commit.
import { groupBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { exists } from '../../system/files.js';
import { serverOf } from '../../system/github-server.js';
import { nameSome } from '../../system/text.js';
import { commitEdits, type Edit } from '../git/commit-edits.js';
import { dirtyTree, requireBranch, requireIdentity, requireNotBehind } from '../git/readiness.js';
import { findRemote } from '../git/remote.js';
import { type Repository, requireRepository } from '../git/repository.js';
import { editableText, textAt, withKey } from '../json-files.js';
import type { Plan, Step, Warning } from '../plan.js';
import type { Project, Unit } from '../project.js';
import { type Change, reasonsFor } from './changes.js';
import { changesSince } from './history.js';
import { checkRequest, FIRST_VERSION, fullVersion, highest, nextVersion } from './next-version.js';
import { draftNotes, notesFor, notesPlace, openingNotes, sectionOf, withSection } from './notes.js';
import { followingPlaces, type VersionPlace, versionPlaces } from './places.js';
import { commitOfVersion, foldersOf, lastRelease, releasesOf } from './releases.js';

function withVersion(text: string, places: VersionPlace[], version: string): string {
  return places.reduce((edited, { parent }) => withKey(edited, parent, 'version', version), text);
}

/** A file may differ from its commit in the version alone, as it does after a bump that was cut short. */
async function requireOnlyVersionsChanged(repository: Repository, files: Map<string, VersionPlace[]>): Promise<void> {
  const dirty = await repository.uncommitted([...files.keys()]);
  const edited: string[] = [];
  for (const [file, places] of files) {
    if (!dirty.includes(repository.nameOf(file))) continue;
    const texts = [(await repository.textAt('HEAD', file)) ?? '', editableText(file)];
    const [old, now] = texts.map((text) => withVersion(text, places, '').replaceAll('\r', '').trim());
    if (old !== now) edited.push(repository.nameOf(file));
  }
  if (edited.length > 0) throw dirtyTree(edited);
}

/** As of the last fetch, since a bump needs no network. */
async function requireUpToDate(repository: Repository, branch: string): Promise<void> {
  const remote = await findRemote(repository, serverOf(repository.context.env));
  const name = `${remote?.name}/${branch}`;
  if (remote) await requireNotBehind(repository, name, await repository.commitOf(`refs/remotes/${name}`));
}

/** With no level given, a version that is already high enough stays, so that a second run changes nothing. */
function suggestedVersion(base: string | undefined, stated: string | undefined, [gravest]: Change[]): string {
  if (!stated) return base ? nextVersion(base, gravest?.level ?? 'patch') : FIRST_VERSION;
  return base && gravest ? highest(nextVersion(base, gravest.level), stated) : stated;
}

export async function planBump(
  project: Project,
  unit: Unit,
  request: string | undefined,
  context: Context,
): Promise<Plan> {
  checkRequest(request);
  const repository = await requireRepository(project, context);
  await requireUpToDate(repository, await requireBranch(repository));
  const [main, ...others] = versionPlaces(project, unit);
  const files = groupBy([main, ...others, ...followingPlaces(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);

  const committed = textAt((await repository.textAt('HEAD', main.file)) ?? '', [...main.parent, 'version']);
  const current = fullVersion(committed ?? (main.version ? undefined : unit.version));
  const releases = await releasesOf(repository, project, unit);
  const last = await lastRelease(repository, releases);
  const since = last?.commit ?? (await commitOfVersion(repository, project, { ...unit, version: committed }));
  const changes = since ? await changesSince(repository, project, unit, since) : [];
  const suggested = changes[0]?.level;
  const version = request
    ? nextVersion(current && highest(current, last?.version), request, suggested)
    : suggestedVersion(last?.version ?? current, fullVersion(unit.version), changes);
  const taken = releases.find((release) => release.version === version);
  if (taken && (version !== current || changes.length > 0))
    throw new InputError('tag-exists', `${version} is released already, as the tag ${taken.tag}. Choose a higher one.`);

  const edits: Edit[] = [...files].map(([file, places]) => ({
    file,
    text: withVersion(editableText(file), places, version),
  }));
  const { file: notesFile, prefix } = notesPlace(project, unit);
  let notes = notesFor(project, unit, version);
  if (notes === undefined) {
    const draft =
      changes.length === 0 && !last && version === (current ?? FIRST_VERSION)
        ? openingNotes(version)
        : draftNotes(changes);
    const text = withSection(exists(notesFile) ? editableText(notesFile) : undefined, {
      version,
      prefix,
      draft,
      now: context.now(),
    });
    edits.push({ file: notesFile, text });
    notes = sectionOf(text, version, prefix);
  } else if (exists(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    edits.push({ file: notesFile, text: editableText(notesFile) });
  }

  const dirty = await repository.uncommitted([...foldersOf(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(
    ({ file, text }) => !exists(file) || editableText(file) !== text || dirty.includes(repository.nameOf(file)),
  );
  if (due.length > 0) await requireIdentity(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }): Step => ({
      action: exists(file) ? 'edit' : 'create',
      target: file,
      detail: file === notesFile ? `notes for ${version}` : `version ${version}`,
    }),
  );
  const left = dirty.filter((name) => !due.some(({ file }) => repository.nameOf(file) === name));
  const warnings: Warning[] =
    left.length > 0
      ? [{ code: 'uncommitted', message: `Not in this commit: ${nameSome(left, 5)}. Commit them before you release.` }]
      : [];
  const sinceText = last ? `since ${last.version}` : 'since its version was set';
  const reasons = reasonsFor(changes);
  const why = suggested ? ` The changes ${sinceText} call for a ${suggested} release:` : '';
  return {
    title:
      version === committed
        ? `${unit.name} stays at ${version}.${why}`
        : `Bump ${unit.name} from ${committed ?? 'no version'} to ${version}.${why}`,
    root: project.root,
    steps: due.length > 0 ? [...steps, { action: 'commit', target: message, detail: 'only these files' }] : [],
    warnings,
    reasons,
    notes,
    fields: {
      plugin: unit.name,
      from: committed ?? null,
      version,
      suggested: suggested ?? null,
      reasons,
      lastRelease: last?.version ?? null,
    },
    outcome:
      due.length > 0
        ? `${unit.name} is at ${version}. To change the notes, edit ${repository.nameOf(notesFile)} and commit it.`
        : taken
          ? `Nothing in ${unit.name} has changed ${sinceText}.`
          : `${unit.name} is at ${version}, which is not released yet.`,
    apply: () => commitEdits(repository, due, message),
  };
}
