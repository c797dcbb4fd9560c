// A repository on GitHub, the remote for it, and the first push.

import path from 'node:path';
import type { HostedRepository } from '../git/github.js';
import {
  parseSlug,
  type Server,
  type Slug,
  serverOf,
  slugOfAddress,
  slugText,
  splitAddress,
} from '../git/github-server.js';
import type { Context } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { readText } from '../system/files.js';
import { asString } from '../system/json.js';
import { changesIn } from './actions.js';
import { commitEdits, type Edit } from './edits.js';
import { requireBranch, requireClean, requireIdentity, requireNotBehind } from './git/readiness.js';
import { findRemote, listRefs, type Remote, remoteNamed } from './git/remote.js';
import { NO_TOKEN, signIn } from './git/sign-in.js';
import { publishedFiles, requireRepository } from './git/tracking.js';
import { editableText } from './json-files.js';
import { oneLine } from './markdown.js';
import type { ShownStep, StagePlan } from './plan.js';
import { declared, type Project } from './project.js';
import { installAddress, withAddress } from './scaffold/documents.js';
import { refuseSecrets, type SecretScanner, secretsToPush } from './secrets.js';

const MAX_README_BYTES = 1024 * 1024;
const MAX_DESCRIPTION_LENGTH = 350;

export type Visibility = 'public' | 'private';

export interface HostingRequest {
  repo?: string;
  visibility?: Visibility;
  remote?: string;
  usesSsh?: boolean;
  isDryRun?: boolean;
  scanner: SecretScanner;
  /** Called for what is needed and was not given. Each throws if there is nobody to ask. */
  askRepo(login: () => Promise<string | undefined>): Promise<string>;
  askVisibility(): Promise<Visibility>;
}

export function readSlug(given: string, server: Server): Slug | undefined {
  return splitAddress(given) ? slugOfAddress(given, server) : parseSlug(given.trim());
}

function requireSlug(given: string, server: Server): Slug {
  const slug = readSlug(given, server);
  if (slug) return slug;
  throw new InputError('usage', `"${given}" is not a repository on ${server.web.host}. Give --repo as owner/name.`);
}

function requireSameRepository(remote: Remote | undefined, slug: Slug): void {
  if (!remote || (remote.slug && slugText(remote.slug).toLowerCase() === slugText(slug).toLowerCase())) return;
  throw new InputError(
    'remote-exists',
    `The remote ${remote.name} is ${remote.url}, not ${slugText(slug)}. To keep it and add another, give --remote a new name.`,
  );
}

/** The visibility of a repository that exists is never changed, and a push to a public one must be meant. */
function requireVisibility(
  { isPrivate }: HostedRepository,
  name: string,
  wanted: Visibility | undefined,
  isKnown: boolean,
): void {
  const actual = isPrivate ? 'private' : 'public';
  if (wanted ? wanted === actual : isPrivate || isKnown) return;
  throw new InputError(
    'visibility-differs',
    `${name} exists and is ${actual}. To push to it as it is, give --${actual}. upskill never changes who can see a repository.`,
  );
}

function readmeEdits({ root, units }: Project, address: string | undefined): Edit[] {
  const files = [...new Set([root, ...units.map((unit) => unit.root)])].map((folder) => path.join(folder, 'README.md'));
  return files.flatMap((file) => {
    const text = readText(file, MAX_README_BYTES) ?? '';
    if (withAddress(text, address) === text) return [];
    const original = editableText(file);
    return { file, original, text: withAddress(original, address) };
  });
}

export async function planHosting(project: Project, request: HostingRequest, context: Context): Promise<StagePlan> {
  const server = serverOf(context.env);
  const given = request.repo === undefined ? undefined : requireSlug(request.repo, server);
  if (request.remote !== undefined && !/^\w[\w.-]*$/.test(request.remote))
    throw new InputError('usage', `"${request.remote}" will not do as the name of a remote.`);
  const repository = await requireRepository(project, context);
  if (repository.root !== project.root)
    throw new InputError(
      'not-repository-root',
      `This would publish all of ${repository.root}, of which the plugin is only a part. Scaffold it into a folder of its own.`,
    );
  const branch = await requireBranch(repository);
  await requireClean(repository, project.root);
  const remote = request.remote
    ? await remoteNamed(repository, request.remote, server)
    : await findRemote(repository, server);
  const github = await signIn(server, context, request.isDryRun);
  const slug = given ?? remote?.slug ?? requireSlug(await request.askRepo(async () => github?.login()), server);
  const name = slugText(slug);

  const found = await github?.findRepository(slug);
  if (!found || ![found.cloneUrl, found.sshUrl].includes(remote?.url ?? '')) requireSameRepository(remote, slug);
  if (found?.isArchived) throw new InputError('archived', `${name} is archived. Unarchive it first.`);
  const visibility =
    request.visibility ?? (found && (found.isPrivate || remote) ? undefined : await request.askVisibility());
  if (found) requireVisibility(found, name, visibility, remote !== undefined);
  const isOwn = !found && (await github?.login())?.toLowerCase() === slug.owner.toLowerCase();
  const addressIn = (hosted: HostedRepository): string => (request.usesSsh ? hosted.sshUrl : hosted.cloneUrl);
  const refs = found && (await listRefs(repository, remote?.name ?? addressIn(found), github));
  const tip = refs?.commits.get(`refs/heads/${branch}`);
  if (!remote && refs && refs.commits.size > 0 && !(tip && (await repository.isAncestor(tip, 'HEAD'))))
    throw new InputError(
      'repository-not-empty',
      `${name} exists, and has commits that are not yours. Choose another name, or clone it and scaffold into the clone.`,
    );
  await requireNotBehind(repository, `${name} ${branch}`, tip);
  const head = await repository.commitOf('HEAD');
  const files = await publishedFiles(project.root, repository, context);
  refuseSecrets(await secretsToPush(repository, files, request.scanner, tip ? [tip] : []), project.root);

  const expectedUrl = `${server.web.origin}/${name}.git`;
  const edits = readmeEdits(
    project,
    installAddress(found?.cloneUrl ?? expectedUrl, slug) ?? installAddress(expectedUrl, slug),
  );
  if (edits.length > 0) await requireIdentity(repository);
  const message = `Install from ${name}`;
  const remoteName = remote?.name ?? request.remote ?? 'origin';
  const isTracked = (await repository.config(`branch.${branch}.remote`)) === remoteName;
  const isPushed = isTracked && remote?.slug !== undefined && edits.length === 0 && tip === head;
  const isPrivate = found?.isPrivate ?? visibility !== 'public';
  const audience = isPrivate ? 'private' : 'PUBLIC: anyone can read it';
  const steps: (ShownStep | false)[] = [
    !found && { action: 'create-repository', target: name, detail: audience },
    !remote && {
      action: 'add-remote',
      target: remoteName,
      detail: request.usesSsh ? 'over ssh' : (found?.cloneUrl ?? expectedUrl),
    },
    ...edits.map(({ file }): ShownStep => ({ action: 'edit', target: file, detail: 'the install command' })),
    edits.length > 0 && { action: 'commit', target: message },
    !isPushed && { action: 'push', target: branch, detail: `to ${name}${found ? `, which is ${audience}` : ''}` },
  ];
  const [unit, ...others] = project.units;
  const about = unit && others.length === 0 ? asString(declared(unit, 'description')) : undefined;
  const description = about && oneLine(about, MAX_DESCRIPTION_LENGTH);
  const url = remote?.url ?? (found && addressIn(found));
  const refspecs = [`refs/heads/${branch}:refs/heads/${branch}`];
  const changes = [
    ...changesIn(
      repository,
      { kind: 'check-head', commit: head },
      !found && { kind: 'create-repository', slug, fields: { isPrivate, isOwn, description } },
      { kind: 'set-remote', slug, name: remoteName, url, usesSsh: request.usesSsh, isNew: !remote },
    ),
    await commitEdits(repository, edits, message),
    ...changesIn(repository, { kind: 'push', remote: remoteName, refspecs, offersToken: true, follows: true }),
  ];
  return {
    title: `Publish ${project.root} as ${name} on ${server.web.host}`,
    root: project.root,
    steps: steps.filter((step) => step !== false),
    warnings: github ? [] : [NO_TOKEN],
    fields: { repository: name, private: isPrivate, remote: remoteName, branch },
    outcome: `${name} has ${branch}, and is ${isPrivate ? 'private' : 'public'}.`,
    url: found?.url,
    changes: steps.some(Boolean) ? changes : [],
  };
}
