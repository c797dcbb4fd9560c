// The steps that only the publisher has: those in git and on GitHub. None is taken back; a later run does what is left.

import path from 'node:path';
import type { Change } from '../changes/plan.js';
import { ChangedMeanwhile } from '../changes/transaction.js';
import type { GitHub, HostedRepository } from '../git/github.js';
import { type Slug, serverOf, slugOfAddress, slugText } from '../git/github-server.js';
import { Repository } from '../git/repository.js';
import type { Context } from '../system/context.js';
import { entryExists } from '../system/files.js';
import { listRefs, push, slugKey } from './git/remote.js';
import { commitTree } from './git/side-commit.js';
import { signIn } from './git/sign-in.js';
import { filesToCommit } from './git/tracking.js';

type Fields<Method extends keyof GitHub> = GitHub[Method] extends (slug: Slug, fields: infer T) => unknown ? T : never;

export type Action =
  | { kind: 'git'; args: string[]; input?: string }
  | { kind: 'check-head'; commit: string | undefined }
  /** `files` are those that the plan listed and searched for keys. */
  | { kind: 'commit-all'; targets: string[]; files: string[]; message: string }
  | { kind: 'create-repository'; slug: Slug; fields: Fields<'createRepository'> }
  /** Without a `url`, that of the repository which was just created. */
  | { kind: 'set-remote'; slug: Slug; name: string; url?: string; usesSsh?: boolean; isNew: boolean }
  | { kind: 'push'; remote: string; refspecs: string[]; offersToken: boolean; follows?: boolean }
  | {
      kind: 'push-tree';
      remote: string;
      offersToken: boolean;
      parent: string;
      tree: string;
      title: string;
      branch: string;
    }
  /** Makes the local branch of a pushed one, and leaves alone one that has other work on it. */
  | { kind: 'follow-branch'; remote: string; offersToken: boolean; branch: string }
  | { kind: 'create-release'; slug: Slug; fields: Fields<'createRelease'> }
  | { kind: 'open-pull-request'; slug: Slug; fields: Fields<'createPullRequest'> };

export type RepositoryAction = Action & { root: string };

/** One change for each action that is called for. */
export function changesIn(
  { root }: Repository,
  ...actions: (Action | false | undefined)[]
): Change<RepositoryAction>[] {
  return actions.flatMap((action) =>
    action ? [[{ type: 'feature', action: { ...action, root }, paths: [root], isInterruptible: true } as const]] : [],
  );
}

export class Publisher {
  /** The address of what it has made on GitHub. */
  url?: string;
  private readonly context: Context;
  private created?: HostedRepository;
  private signedIn?: Promise<GitHub | undefined>;

  constructor(context: Context) {
    this.context = context;
  }

  /** The plan has made sure of a token. */
  private github(): Promise<GitHub> {
    this.signedIn ??= signIn(serverOf(this.context.env), this.context);
    return this.signedIn as Promise<GitHub>;
  }

  private async setRemote(repository: Repository, action: Action & { kind: 'set-remote' }): Promise<void> {
    const url = action.url ?? (action.usesSsh ? this.created?.sshUrl : this.created?.cloneUrl) ?? '';
    if (!slugOfAddress(url, serverOf(this.context.env)))
      await repository.run(['config', slugKey(url), slugText(action.slug)]);
    if (action.isNew) await repository.run(['remote', 'add', '--', action.name, url]);
  }

  private async commitAll(repository: Repository, action: Action & { kind: 'commit-all' }): Promise<void> {
    const planned = new Set(action.files.map((file) => path.resolve(file)));
    const added = (await filesToCommit(repository, action.targets)).find(
      (file) => entryExists(file) && !planned.has(file),
    );
    if (added) throw new ChangedMeanwhile(added, `${added} has appeared`);
    await repository.commit(action.targets, action.message);
  }

  async perform(action: RepositoryAction): Promise<void> {
    const repository = new Repository(action.root, this.context);
    const login = 'offersToken' in action && action.offersToken ? await this.github() : undefined;
    switch (action.kind) {
      case 'git':
        await repository.run(action.args, { input: action.input });
        return;
      case 'check-head':
        if ((await repository.commitOf('HEAD')) === action.commit) return;
        throw new ChangedMeanwhile(action.root, `HEAD in ${action.root} has moved`);
      case 'commit-all':
        return this.commitAll(repository, action);
      case 'create-repository':
        this.created = await (await this.github()).createRepository(action.slug, action.fields);
        this.url = this.created.url;
        return;
      case 'set-remote':
        return this.setRemote(repository, action);
      case 'push':
        return push(repository, action.remote, action.refspecs, { login, follows: action.follows });
      case 'push-tree': {
        const commit = await commitTree(repository, action.parent, action.tree, action.title);
        return push(repository, action.remote, [`${commit}:refs/heads/${action.branch}`], { login });
      }
      case 'follow-branch': {
        const ref = `refs/heads/${action.branch}`;
        const commit = (await listRefs(repository, action.remote, login)).commits.get(ref);
        if (commit) await repository.attempt(['fetch', '--quiet', '--no-write-fetch-head', '.', `${commit}:${ref}`]);
        return;
      }
      case 'create-release':
        this.url = await (await this.github()).createRelease(action.slug, action.fields);
        return;
      case 'open-pull-request':
        this.url = await (await this.github()).createPullRequest(action.slug, action.fields);
        return;
    }
  }
}
