// A new version in every place that states it, with its notes, in one commit.

import { serverOf } from '../../git/github-server.js';
import type { Repository } from '../../git/repository.js';
import { groupBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { exists } from '../../system/files.js';
import { shellCommand } from '../../system/shell-command.js';
import { nameSome } from '../../system/text.js';
import { commitEdits, type Edit } from '../edits.js';
import { dirtyTree, requireBranch, requireIdentity, requireNotBehind } from '../git/readiness.js';
import { findRemote } from '../git/remote.js';
import { requireRepository, stagedVersionWarnings } from '../git/tracking.js';
import { editableText, withKey } from '../json-files.js';
import type { ShownStep, StagePlan, Warning } from '../plan.js';
import type { Project, Unit } from '../project.js';
import { reasonsFor } from './changes.js';
import { chooseVersion } from './choice.js';
import { checkRequest } from './next-version.js';
import { notesFor, notesPlace, sectionOf, withSection } from './notes.js';
import { followingPlaces, type VersionPlace, versionPlaces } from './places.js';
import { foldersOf } from './releases.js';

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

export async function planBump(
  project: Project,
  unit: Unit,
  request: string | undefined,
  context: Context,
): Promise<StagePlan> {
  checkRequest(request);
  const repository = await requireRepository(project, context);
  await requireUpToDate(repository, await requireBranch(repository));
  const files = groupBy([...versionPlaces(project, unit), ...followingPlaces(project, unit)], ({ file }) => file);
  await requireOnlyVersionsChanged(repository, files);

  const { from, version, last, changes, draft } = await chooseVersion(repository, project, unit, request);
  const suggested = changes[0]?.level;

  const edits: Edit[] = [...files].map(([file, places]) => {
    const original = editableText(file);
    return { file, original, text: withVersion(original, places, version) };
  });
  const { file: notesFile, prefix } = notesPlace(project, unit);
  let notes = notesFor(project, unit, version);
  if (notes === undefined) {
    const original = exists(notesFile) ? editableText(notesFile) : undefined;
    const text = withSection(original, {
      version,
      prefix,
      draft,
      now: context.now(),
    });
    edits.push({ file: notesFile, original, text });
    notes = sectionOf(text, version, prefix);
  } else if (exists(notesFile) && (await repository.uncommitted([notesFile])).length > 0) {
    const text = editableText(notesFile);
    edits.push({ file: notesFile, original: text, text });
  }

  const dirty = await repository.uncommitted([...foldersOf(project, unit), ...edits.map(({ file }) => file)]);
  const due = edits.filter(({ file, original, text }) => original !== text || dirty.includes(repository.nameOf(file)));
  if (due.length > 0) await requireIdentity(repository);
  const message = `Bump ${unit.name} to ${version}`;
  const steps = due.map(
    ({ file }): ShownStep => ({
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
  const toFinal = version.includes('-')
    ? ` To make it final: ${shellCommand('upskill publish bump', version.replace(/-.*/, ''))}`
    : '';
  const reasons = reasonsFor(changes);
  const why = suggested ? ` The changes ${sinceText} call for a ${suggested} release:` : '';
  return {
    title:
      version === from
        ? `${unit.name} stays at ${version}.${why}`
        : `Bump ${unit.name} from ${from ?? 'no version'} to ${version}.${why}`,
    root: project.root,
    steps: due.length > 0 ? [...steps, { action: 'commit', target: message, detail: 'only these files' }] : [],
    warnings: [
      ...warnings,
      ...(await stagedVersionWarnings(
        repository,
        due.map(({ file }) => file),
      )),
    ],
    reasons,
    notes,
    fields: {
      plugin: unit.name,
      from: from ?? null,
      version,
      suggested: suggested ?? null,
      reasons,
      lastRelease: last?.version ?? null,
    },
    outcome:
      due.length > 0
        ? `${unit.name} is at ${version}. To change the notes, edit ${repository.nameOf(notesFile)} and commit it.`
        : last?.version === version
          ? `Nothing in ${unit.name} has changed ${sinceText}.${toFinal}`
          : `${unit.name} is at ${version}, which is not released yet.`,
    changes: [await commitEdits(repository, due, message)],
  };
}
