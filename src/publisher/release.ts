// Tags, one atomic push, and the release page. Each run looks at what is there, and does only the rest.

import semver from 'semver';
import { serverOf } from '../git/github-server.js';
import type { Repository } from '../git/repository.js';
import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { commandFor, shellCommand } from '../system/shell-command.js';
import { excerpt } from '../system/text.js';
import { type Action, changesIn } from './actions.js';
import { requireBranch, requireClean, requireIdentity, requireNotBehind } from './git/readiness.js';
import { listRefs, type RemoteRefs, requireRemote } from './git/remote.js';
import { NO_TOKEN, requireHosted, signIn } from './git/sign-in.js';
import { requireRepository } from './git/tracking.js';
import type { ShownStep, StagePlan, Warning } from './plan.js';
import type { Project, Unit } from './project.js';
import { notesFor } from './versions/notes.js';
import { changedSince, isVersion, pendingKey, tagsFor } from './versions/releases.js';

const MAX_PAGE_LENGTH = 125_000;

export interface ReleaseRequest {
  wantsPage: boolean;
  isDryRun?: boolean;
  /** Throws if the check fails. */
  check(): Promise<Warning[]>;
}

interface Tag {
  name: string;
  local?: string;
  remote?: string;
}

function tagExists({ name, remote }: Tag, commit: string, { version = '' }: Unit): InputError {
  // A plain bump sees only local tags, and would leave the version as it is.
  const request = version.includes('-') ? 'prerelease' : 'patch';
  const cure = remote ? '' : `, or if it is a mistake: ${commandFor('git tag -d', name)}`;
  return new InputError(
    'tag-exists',
    `The tag ${name} exists${remote ? ' on the remote' : ''}, at another commit (${commit.slice(0, 7)}). Run ${shellCommand(`upskill publish bump ${request}`)}${cure}`,
  );
}

/** The commit to release: HEAD, unless a tag of this version is out already. A published tag is never moved. */
async function commitToRelease(
  repository: Repository,
  project: Project,
  unit: Unit,
  tags: Tag[],
  isResumed: boolean,
): Promise<string> {
  const head = await repository.run(['rev-parse', 'HEAD']);
  const published = tags.find(({ remote }) => remote);
  const commit = published?.remote ?? head;
  for (const tag of tags) {
    const other = [tag.remote, isResumed && !tag.remote ? undefined : tag.local].find((at) => at && at !== commit);
    if (other) throw tagExists(tag, other, unit);
  }
  if (!published || commit === head) return commit;
  const isOurs = await repository.isAncestor(commit, head);
  if (isOurs && (isResumed || (await changedSince(repository, project, unit, commit)).length === 0)) return commit;
  throw tagExists(published, commit, unit);
}

function branchWarnings({ defaultBranch, commits }: RemoteRefs, branch: string): Warning[] {
  if (defaultBranch === branch || (!defaultBranch && commits.size === 0)) return [];
  const message = defaultBranch
    ? `Installs and updates follow ${defaultBranch}, not tags. Nobody gets this until ${branch} is merged into it.`
    : `The remote has no default branch, and installs follow that. Make ${branch} its default.`;
  return [{ code: 'not-default-branch', message }];
}

export async function planRelease(
  project: Project,
  unit: Unit,
  request: ReleaseRequest,
  context: Context,
): Promise<StagePlan> {
  const { name, version } = unit;
  const server = serverOf(context.env);
  const repository = await requireRepository(project, context);
  const branch = await requireBranch(repository);
  await requireClean(repository, project.root);
  const warnings = await request.check();
  if (!isVersion(version))
    throw new InputError('no-version', `${name} has no version. Run: ${shellCommand('upskill publish bump')}`);
  const names = tagsFor(repository, project, unit, version);
  for (const tag of names)
    if ((await repository.ask(['check-ref-format', `refs/tags/${tag}`])) === undefined)
      throw new InputError('bad-name', `git does not take ${tag} as a tag. Rename the plugin.`);

  const remote = await requireRemote(repository, server);
  const { slug } = remote;
  const hasPage = slug !== undefined && request.wantsPage;
  const github = slug && (await signIn(server, context, true));
  if (hasPage && !github && !request.isDryRun)
    throw new InputError(NO_TOKEN.code, `${NO_TOKEN.message}. To push without a release page, add --no-page.`);
  if (hasPage && github) await requireHosted(github, remote, slug);
  const refs = await listRefs(repository, remote.name, github);
  const tip = refs.commits.get(`refs/heads/${branch}`);
  const tags: Tag[] = [];
  for (const tag of names)
    tags.push({
      name: tag,
      local: await repository.commitOf(`refs/tags/${tag}`),
      remote: refs.commits.get(`refs/tags/${tag}`),
    });
  const isResumed = (await repository.config(pendingKey(unit))) === version;
  const isOut = tags.some((tag) => tag.remote);
  if (!isOut) await requireNotBehind(repository, `${remote.name}/${branch}`, tip);
  const commit = await commitToRelease(repository, project, unit, tags, isResumed);

  const toPush = tags.filter((tag) => !tag.remote);
  const toMake = toPush.filter((tag) => tag.local !== commit);
  if (toMake.length > 0) await requireIdentity(repository);
  const pushesBranch = !isOut || (tip !== undefined && tip !== commit && (await repository.isAncestor(tip, commit)));
  const page = hasPage ? await github?.findRelease(slug, names) : undefined;
  const title = names.length > 1 ? names[0] : `${name} ${version}`;
  const notes = notesFor(project, unit, version) ?? '';
  const pushed = [...(pushesBranch ? [branch] : []), ...toPush.map((tag) => tag.name)];
  const steps: (ShownStep | false)[] = [
    ...toMake.map((tag): ShownStep => ({ action: 'tag', target: tag.name, detail: `at ${commit.slice(0, 7)}` })),
    pushed.length > 0 && { action: 'push', target: pushed.join(', '), detail: `to ${remote.url}, all or nothing` },
    hasPage && !page && { action: 'create-release', target: title, detail: `on ${server.web.host}, with these notes` },
  ];
  const noPage = `${slug ? 'As asked,' : `${remote.name} is not on GitHub, so`} no release page`;
  const isDone = steps.every((step) => step === false);
  const refspecs = [
    ...(pushesBranch ? [`${commit}:refs/heads/${branch}`] : []),
    ...toPush.map((tag) => `refs/tags/${tag.name}:refs/tags/${tag.name}`),
  ];
  const fields = {
    tag_name: names[0],
    name: title,
    body: excerpt(notes, MAX_PAGE_LENGTH),
    prerelease: semver.prerelease(version) !== null,
  };
  const unmark: Action = { kind: 'git', args: ['config', '--unset', pendingKey(unit)] };
  const actions: (Action | false)[] = [
    { kind: 'git', args: ['config', pendingKey(unit), version] },
    ...toMake.map((tag): Action => {
      const flags = ['--annotate', '--file=-', '--cleanup=whitespace', ...(tag.local ? ['--force'] : [])];
      return { kind: 'git', args: ['tag', ...flags, '--', tag.name, commit], input: `${name} ${version}\n\n${notes}` };
    }),
    refspecs.length > 0 && { kind: 'push', remote: remote.name, refspecs, offersToken: github !== undefined },
    hasPage && !page && { kind: 'create-release', slug, fields },
  ];
  return {
    title: `Release ${name} ${version}`,
    root: project.root,
    steps: steps.filter((step) => step !== false),
    warnings: [
      ...warnings,
      ...branchWarnings(refs, branch),
      ...(hasPage && !github ? [NO_TOKEN] : []),
      ...(page?.isDraft
        ? [{ code: 'draft-release', message: 'Its release page is a draft. Publish it on GitHub.' }]
        : []),
    ],
    notes,
    fields: { plugin: name, version, tags: names, commit, branch, remote: remote.name, releasePage: hasPage },
    outcome: `${name} ${version} is released${isDone ? ' already' : ''}.${hasPage ? '' : ` ${noPage} was made.`}`,
    url: page?.url,
    // A run that was killed at its very end leaves only its mark.
    changes: changesIn(repository, ...(isDone ? [isResumed && unmark] : [...actions, unmark])),
  };
}
