// A change to a team's project skill, as a pull request that holds that skill and nothing else.

import path from 'node:path';
import { load } from '../claude/discovery/load.js';
import type { Found } from '../claude/skill.js';
import { serverOf } from '../git/github-server.js';
import { Repository } from '../git/repository.js';
import { findRepositoryRoot } from '../git/roots.js';
import { parseFrontmatter } from '../skill/frontmatter.js';
import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { exists, realPath } from '../system/files.js';
import { shellCommand } from '../system/shell-command.js';
import { count } from '../system/text.js';
import { changesIn } from './actions.js';
import { requireBranch, requireIdentity } from './git/readiness.js';
import { fetchObjects, listRefs, requireRemote } from './git/remote.js';
import { treeWith } from './git/side-commit.js';
import { NO_TOKEN, requireHosted, signIn } from './git/sign-in.js';
import { publishedFiles } from './git/tracking.js';
import { oneLine } from './markdown.js';
import type { ShownStep, StagePlan } from './plan.js';
import { kebabCase } from './scaffold/names.js';
import { bytesOf, type SkillPlace } from './scaffold/skill-files.js';
import { refuseSecrets, type SecretScanner, secretsInFiles } from './secrets.js';
import { type Change, changesBetween, reasonsFor } from './versions/changes.js';
import { withFolderAt } from './versions/history.js';
import { checkRequest, fullVersion, highest, nextVersion } from './versions/next-version.js';
import { draftNotes } from './versions/notes.js';
import { changedFiles } from './versions/releases.js';
import { withSkillVersion } from './versions/skill-version.js';

export interface PullRequestRequest {
  bump?: string;
  title?: string;
  branch?: string;
  base?: string;
  isDryRun?: boolean;
  scanner: SecretScanner;
}

interface TeamSkill {
  repository: Repository;
  name: string;
  file: string;
  /** Its folder, or its file if it has none. */
  target: string;
}

function teamSkill(place: SkillPlace, context: Context): TeamSkill {
  const file = realPath(place.file);
  const target = place.folder ? path.dirname(file) : file;
  const root = findRepositoryRoot(path.dirname(file));
  if (root && !place.plugin)
    return { repository: new Repository(root, context), name: path.basename(target, '.md'), file, target };
  throw new InputError(
    'not-a-project-skill',
    `${target} is not in a repository of yours. To publish it by itself: ${shellCommand('upskill publish scaffold')}`,
  );
}

/** Committing the skill as it is here would undo what others have done to it since. */
async function requireSkillUpToDate({ repository, name, target }: TeamSkill, tip: string, base: string): Promise<void> {
  const fork = await repository.ask(['merge-base', 'HEAD', tip]);
  const scope = repository.pathspec(target);
  if (fork && (await repository.run(['diff', '--name-only', fork, tip, '--', scope])) === '') return;
  throw new InputError(
    'behind-remote',
    `${name} has changed on ${base} since your branch left it. Pull or merge that first.`,
  );
}

async function changesTo(
  { repository, name, file, target }: TeamSkill,
  tip: string,
  files: string[],
): Promise<Change[]> {
  const root = path.dirname(file);
  const skillIn = (folder: string): Found[] => {
    const main = path.join(folder, path.basename(file));
    return exists(main)
      ? [load({ id: name, kind: target === file ? 'command' : 'skill', source: 'project', path: main })]
      : [];
  };
  return withFolderAt(repository, tip, root, (old) =>
    changesBetween({ root: old, skills: skillIn(old) }, { root, skills: skillIn(root) }, files),
  );
}

async function requireBranchName(repository: Repository, branch: string, taken: string[]): Promise<void> {
  if (taken.includes(branch))
    throw new InputError('usage', `The pull request needs a branch of its own, not ${branch}.`);
  if (branch.startsWith('-') || (await repository.ask(['check-ref-format', `refs/heads/${branch}`])) === undefined)
    throw new InputError('usage', `git does not take "${branch}" as the name of a branch.`);
}

export async function planPullRequest(
  place: SkillPlace,
  request: PullRequestRequest,
  context: Context,
): Promise<StagePlan> {
  checkRequest(request.bump);
  const skill = teamSkill(place, context);
  const { repository, name, file, target } = skill;
  const ownBranch = await requireBranch(repository);
  await requireIdentity(repository);
  const published = await publishedFiles(target, repository, context);
  if (!published.includes(file))
    throw new InputError('not-published', `git ignores ${file}. Take it out of .gitignore first.`);
  refuseSecrets(secretsInFiles(published, request.scanner), repository.root);

  const server = serverOf(context.env);
  const remote = await requireRemote(repository, server);
  const { slug } = remote;
  const github = slug && (await signIn(server, context, request.isDryRun));
  if (github) await requireHosted(github, remote, slug);
  const { defaultBranch, commits } = await listRefs(repository, remote.name, github);
  const base = request.base ?? defaultBranch ?? ownBranch;
  const tip = commits.get(`refs/heads/${base}`);
  if (!tip)
    throw new InputError('not-found', `${remote.name} has no branch ${base}. Name the one to merge into with --base.`);
  await fetchObjects(repository, remote.name, [`refs/heads/${base}`], github);

  const bytes = bytesOf(file);
  const stated = fullVersion(parseFrontmatter(bytes.toString()).version);
  const oldText = await repository.textAt(tip, file);
  const from = fullVersion(parseFrontmatter(oldText ?? '').version);
  const baseTree = await repository.run(['rev-parse', `${tip}^{tree}`]);
  const files = await changedFiles(repository, [tip, await treeWith(repository, tip, target, file, bytes)], [target]);
  if (files.length === 0)
    return {
      title: '',
      root: repository.root,
      steps: [],
      warnings: [],
      fields: { skill: name, base },
      outcome: `${name} is the same as on ${base}.`,
      changes: [],
    };
  await requireSkillUpToDate(skill, tip, base);
  const changes = await changesTo(skill, tip, files);
  const suggested = changes[0]?.level ?? 'patch';
  const version = request.bump
    ? nextVersion(from, request.bump, suggested)
    : from
      ? highest(nextVersion(from, suggested), stated)
      : (stated ?? nextVersion(from, suggested));

  const branch = request.branch ?? `skill/${kebabCase(name) || 'update'}-${version}`;
  await requireBranchName(repository, branch, [base, ownBranch, defaultBranch ?? base]);
  // A branch from an earlier run is added to, never replaced.
  const earlier = commits.get(`refs/heads/${branch}`);
  if (earlier) await fetchObjects(repository, remote.name, [`refs/heads/${branch}`], github);
  const parent = earlier ?? tip;
  const tree = await treeWith(repository, parent, target, file, withSkillVersion(bytes, version, file));
  const needsCommit = tree !== (earlier ? await repository.run(['rev-parse', `${earlier}^{tree}`]) : baseTree);
  const open = slug && (await github?.findPullRequest(slug, branch));
  const title = oneLine(
    request.title ?? `${oldText === undefined ? 'Add' : 'Update'} the ${name} skill (${version})`,
    250,
  );
  const notes = draftNotes(changes);
  const steps: (ShownStep | false)[] = [
    needsCommit && {
      action: 'commit',
      target: title,
      detail: `${count(files.length, 'file')} of ${name} and metadata.version ${version}, on top of ${earlier ? branch : base}`,
    },
    needsCommit && { action: 'push', target: branch, detail: `to ${remote.url}` },
    slug !== undefined && !open && { action: 'open-pull-request', target: title, detail: `into ${base}` },
  ];
  const reach = { remote: remote.name, offersToken: github !== undefined };
  const reasons = reasonsFor(changes);
  return {
    title: `Propose ${name} ${version}${from ? `, from ${from}. The changes call for a ${suggested} version:` : '.'}`,
    root: repository.root,
    steps: steps.filter((step) => step !== false),
    warnings: slug && !github ? [NO_TOKEN] : [],
    reasons,
    notes,
    fields: { skill: name, from: from ?? null, version, suggested, reasons, branch, base, files },
    outcome: `${name} ${version} is on the branch ${branch}. Your own branch and files are as they were.${slug ? '' : ` ${remote.name} is not on GitHub, so no pull request was opened.`}`,
    url: open,
    changes: changesIn(
      repository,
      needsCommit && { kind: 'push-tree', ...reach, parent, tree, title, branch },
      steps.some(Boolean) && { kind: 'follow-branch', ...reach, branch },
      slug && !open && { kind: 'open-pull-request', slug, fields: { title, body: notes, head: branch, base } },
    ),
  };
}
