// The git repository and its first commit.

import path from 'node:path';
import { readEntry } from '../changes/entry.js';
import { checkStep } from '../changes/file-plans.js';
import { Repository } from '../git/repository.js';
import { findRepositoryRoot } from '../git/roots.js';
import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { exists, isFile } from '../system/files.js';
import { count } from '../system/text.js';
import { MAX_FILE_BYTES, sizeOf } from '../system/tree.js';
import { changesIn } from './actions.js';
import { requireBranch, requireIdentity } from './git/readiness.js';
import { filesToCommit, publishedFiles, repositoryOf, stagedVersionWarnings } from './git/tracking.js';
import type { ShownStep, StagePlan } from './plan.js';
import { cataloguePath, type Project, type Unit } from './project.js';
import { refuseSecrets, type SecretScanner, secretsInFiles } from './secrets.js';
import { versionPlaces } from './versions/places.js';

const DEFAULT_BRANCH = 'main';

/** Whether the last commit has the plugin's manifest, and its entry if it has one. */
export async function isCommitted(repository: Repository, project: Project, unit: Unit): Promise<boolean> {
  const [{ file }] = versionPlaces(project, unit);
  if ((await repository.textAt('HEAD', file)) === undefined) return false;
  const catalogue = unit.entry && (await repository.textAt('HEAD', cataloguePath(project.root)));
  return !unit.entry || (catalogue?.includes(JSON.stringify(unit.name)) ?? false);
}

export async function planInit(
  project: Project,
  units: Unit[],
  scanner: SecretScanner,
  context: Context,
): Promise<StagePlan> {
  const { root } = project;
  const existing = await repositoryOf(project, context);
  const repository = existing ?? new Repository(root, context);
  const hasCommits = existing !== undefined && (await existing.commitOf('HEAD')) !== undefined;
  const fresh: Unit[] = [];
  for (const unit of units) if (!hasCommits || !(await isCommitted(repository, project, unit))) fresh.push(unit);
  const base = { root, warnings: [], fields: { repository: repository.root } };
  if (hasCommits && fresh.length === 0)
    return {
      ...base,
      title: '',
      steps: [],
      outcome: `${repository.root} is a git repository already.`,
      changes: [],
    };

  const branch = existing
    ? await requireBranch(existing)
    : (await repository.config('init.defaultBranch')) || DEFAULT_BRANCH;
  await requireIdentity(repository);
  // In a repository with a history, the rest may be other work.
  const shared = [cataloguePath(root), path.join(root, '.gitignore')].filter(exists);
  const targets = hasCommits ? [...fresh.map((unit) => unit.root), ...shared] : [root];
  const files = hasCommits ? await filesToCommit(repository, targets) : await publishedFiles(root, existing, context);
  refuseSecrets(secretsInFiles(files.filter(exists), scanner), root);

  const [ignored] = fresh.map((unit) => versionPlaces(project, unit)[0].file).filter((file) => !files.includes(file));
  if (ignored && (await repository.textAt('HEAD', ignored)) === undefined)
    throw new InputError(
      'not-published',
      `git ignores ${ignored}. To see which rule does it, run git check-ignore -v on it.`,
    );

  const message = `Add ${fresh.length === 1 ? `the ${fresh[0]?.name} plugin` : count(fresh.length, 'plugin')}`;
  const outer = existing ? undefined : findRepositoryRoot(root);
  const creation: ShownStep[] = existing ? [] : [{ action: 'init', target: root, detail: `on the branch ${branch}` }];
  const nested = `It lies inside the repository ${outer}, which tracks none of it. It gets a repository of its own.`;
  return {
    ...base,
    title: hasCommits ? `Commit the new plugin to ${repository.root}` : `Put ${root} under git`,
    steps: [...creation, { action: 'commit', target: message, detail: count(files.length, 'file') }],
    warnings: [
      ...(outer ? [{ code: 'nested-repository', message: nested }] : []),
      ...(existing ? await stagedVersionWarnings(existing, targets) : []),
    ],
    fields: { ...base.fields, branch, files },
    outcome: `Committed ${count(files.length, 'file')} on ${branch}.`,
    changes: [
      // They were searched for keys as they are now.
      files
        .filter((file) => isFile(file) && sizeOf(file) <= MAX_FILE_BYTES)
        .map((file) => checkStep(file, readEntry(file))),
      ...changesIn(repository, !existing && { kind: 'git', args: ['init', '--quiet', `--initial-branch=${branch}`] }, {
        kind: 'commit-all',
        targets,
        files,
        message,
      }),
    ],
  };
}
