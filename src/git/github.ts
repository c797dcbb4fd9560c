// The few calls to GitHub's API that publishing needs.
import { retry } from '@octokit/plugin-retry';
import { Octokit } from '@octokit/rest';
import type { Context } from '../system/context.js';
import { StepError } from '../system/errors.js';
import { type Attempt, describeFailure, statusOf } from './github-failure.js';
import { type Server, type Slug, slugText, type Token } from './github-server.js';

const Client = Octokit.plugin(retry);
const TIMEOUT_MS = 30_000;
const PAGE_SIZE = 100;
const SILENT = { debug() {}, info() {}, warn() {}, error() {} };
// A write whose answer was lost may have happened. The next run looks before it writes.
const ONCE = { request: { retries: 0 } };

export interface HostedRepository {
  url: string;
  cloneUrl: string;
  sshUrl: string;
  isPrivate: boolean;
  isArchived: boolean;
}

interface RepositoryReply {
  html_url: string;
  clone_url: string;
  ssh_url: string;
  private: boolean;
  archived: boolean;
}

export class GitHub {
  readonly server: Server;
  readonly token: Token;
  private readonly now: () => number;
  private readonly client: InstanceType<typeof Client>;

  constructor(server: Server, token: Token, { now }: Context) {
    this.server = server;
    this.token = token;
    this.now = now;
    this.client = new Client({
      auth: token.value,
      baseUrl: server.apiUrl,
      userAgent: 'upskill',
      log: SILENT,
      retry: { retries: 2, retryAfterBaseValue: 200, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
      request: {
        log: SILENT,
        fetch: (url: string, init: RequestInit) => fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) }),
      },
    });
  }

  private async attempt<T>(attempt: Attempt, request: () => Promise<T>): Promise<T> {
    try {
      return await request();
    } catch (error) {
      if (error instanceof StepError) throw error;
      throw describeFailure(error, attempt, { server: this.server, token: this.token, now: this.now() });
    }
  }

  /** A proxy's login page, or a reply cut short, comes back as a success with none of the fields. */
  private present(field: string | undefined): string {
    if (typeof field === 'string') return field;
    throw new StepError(
      'github-failed',
      `${this.server.apiUrl} did not answer as GitHub's API does. Check GITHUB_API_URL, and run the same command again.`,
    );
  }

  private repositoryOf(reply: RepositoryReply): HostedRepository {
    return {
      url: this.present(reply?.html_url),
      cloneUrl: this.present(reply.clone_url),
      sshUrl: reply.ssh_url,
      isPrivate: reply.private,
      isArchived: reply.archived,
    };
  }

  login(): Promise<string> {
    return this.attempt({ doing: 'find out whose token this is' }, async () =>
      this.present((await this.client.rest.users.getAuthenticated()).data?.login),
    );
  }

  findRepository(slug: Slug): Promise<HostedRepository | undefined> {
    return this.attempt({ doing: `look up ${slugText(slug)}` }, () =>
      this.client.rest.repos.get({ ...slug }).then(
        ({ data }) => this.repositoryOf(data),
        (error) => (statusOf(error) === 404 ? undefined : Promise.reject(error)),
      ),
    );
  }

  createRepository(
    slug: Slug,
    { isPrivate, isOwn, description }: { isPrivate: boolean; isOwn: boolean; description?: string },
  ): Promise<HostedRepository> {
    const fields = { name: slug.repo, private: isPrivate, description, ...ONCE };
    const ifMissing = isOwn
      ? 'The token may not create repositories.'
      : `${slug.owner} is neither the token's user nor an organisation that it can create repositories in.`;
    return this.attempt({ doing: `create ${slugText(slug)}`, ifMissing }, async () => {
      const { data } = isOwn
        ? await this.client.rest.repos.createForAuthenticatedUser(fields)
        : await this.client.rest.repos.createInOrg({ org: slug.owner, ...fields });
      return this.repositoryOf(data);
    });
  }

  /** From the list, since the look-up by tag does not see drafts. */
  findRelease(slug: Slug, tags: string[]): Promise<{ url: string; isDraft: boolean } | undefined> {
    return this.attempt({ doing: `list the releases of ${slugText(slug)}` }, async () => {
      const pages = this.client.paginate.iterator(this.client.rest.repos.listReleases, {
        ...slug,
        per_page: PAGE_SIZE,
      });
      for await (const { data } of pages) {
        const found = data.find(({ tag_name }) => tags.includes(tag_name));
        if (found) return { url: found.html_url, isDraft: found.draft };
      }
      return undefined;
    });
  }

  createRelease(
    slug: Slug,
    fields: { tag_name: string; name: string; body: string; prerelease: boolean },
  ): Promise<string> {
    return this.attempt({ doing: `create the release page for ${fields.tag_name}, which is pushed` }, async () => {
      const { data } = await this.client.rest.repos.createRelease({
        ...slug,
        ...fields,
        ...ONCE,
      });
      return this.present(data?.html_url);
    });
  }

  findPullRequest(slug: Slug, branch: string): Promise<string | undefined> {
    return this.attempt({ doing: `list the pull requests of ${slugText(slug)}` }, async () => {
      const query = { ...slug, state: 'open', head: `${slug.owner}:${branch}`, per_page: PAGE_SIZE } as const;
      const open = await this.client.paginate(this.client.rest.pulls.list, query);
      return open.find(({ head }) => head.ref === branch)?.html_url;
    });
  }

  createPullRequest(slug: Slug, fields: { title: string; body: string; head: string; base: string }): Promise<string> {
    return this.attempt({ doing: `open a pull request for ${fields.head}, which is pushed` }, async () => {
      const { data } = await this.client.rest.pulls.create({ ...slug, ...fields, ...ONCE });
      return this.present(data?.html_url);
    });
  }
}
