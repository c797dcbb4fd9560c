// A GitHub Enterprise server on loopback: the API that upskill uses, and real bare repositories.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { git } from '../git.js';
import type { Place } from '../scenario.js';
import { replyFor, requestFaults } from './description.js';
import { serveGit } from './git-over-http.js';

export const TOKEN = 'stand-in-token-5f2c9a';
export const USER = 'user';
export const ORGANISATION = 'acme';
const API = '/api/v3';

type Reply = [status: number, fields: unknown, headers?: Record<string, string>];

/** A reply in place of the real one, or something to do once the request has taken effect and before it is answered. */
export type Mishap = Reply | { afterEffect(response: http.ServerResponse): unknown };
export const DROP: Mishap = { afterEffect: (response) => response.destroy() };

export interface Hosted {
  private: boolean;
  archived?: boolean;
  description?: string;
  releases: { tag_name: string; [field: string]: unknown }[];
  pulls: { head: { ref: string }; [field: string]: unknown }[];
}

const NOT_FOUND: Reply = [404, { message: 'Not Found' }];
const invalid = (error: object): Reply => [422, { message: 'Validation Failed', errors: [error] }];

export async function startGitHub(place: Place) {
  const folder = path.join(place.root, 'remotes');
  const repositories = new Map<string, Hosted>();
  const requests: string[] = [];
  const faults: string[] = [];
  const mishaps = new Map<string, Mishap[]>();
  const server = http.createServer((request, response) => void handle(request, response)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const bare = (name: string): string => path.join(folder, `${name}.git`);
  const hasRef = (name: string, ref: string): boolean => git(place, bare(name), 'for-each-ref', ref) !== '';

  function create(name: string, fields: Partial<Hosted> = {}): Hosted {
    fs.mkdirSync(bare(name), { recursive: true });
    git(place, bare(name), 'init', '--bare');
    const hosted = { private: false, releases: [], pulls: [], ...fields };
    repositories.set(name, hosted);
    return hosted;
  }

  function shown(name: string, { releases, pulls, ...fields }: Hosted): object {
    return {
      ...fields,
      full_name: name,
      html_url: `${origin}/${name}`,
      clone_url: `${origin}/${name}.git`,
      ssh_url: `git@127.0.0.1:${name}.git`,
    };
  }

  function createFor(owner: string, { name, ...fields }): Reply {
    const full = `${owner}/${name}`;
    return repositories.has(full)
      ? invalid({ code: 'custom', field: 'name', message: 'name already exists on this account' })
      : [201, shown(full, create(full, fields))];
  }

  function paged(items: object[], url: URL): Reply {
    const [page, size] = [
      Number(url.searchParams.get('page') ?? 1),
      Math.min(Number(url.searchParams.get('per_page') ?? 30), 100),
    ];
    const next = new URL(url);
    next.searchParams.set('page', String(page + 1));
    return [
      200,
      items.slice((page - 1) * size, page * size),
      page * size < items.length ? { link: `<${next}>; rel="next"` } : {},
    ];
  }

  function answer(route: string, name: string, url: URL, body): Reply {
    const hosted = repositories.get(name);
    if (route === 'GET /user') return [200, { login: USER }];
    if (route === 'POST /user/repos') return createFor(USER, body);
    if (route === 'POST /orgs/{org}/repos') return name === ORGANISATION ? createFor(name, body) : NOT_FOUND;
    if (!hosted) return NOT_FOUND;
    if (route === 'GET /repos/{owner}/{repo}') return [200, shown(name, hosted)];
    if (route === 'GET /repos/{owner}/{repo}/releases') return paged(hosted.releases, url);
    if (route === 'GET /repos/{owner}/{repo}/pulls')
      return paged(
        hosted.pulls.filter(({ head }) => url.searchParams.get('head')?.endsWith(`:${head.ref}`)),
        url,
      );
    if (route === 'POST /repos/{owner}/{repo}/releases') {
      if (hosted.releases.some(({ tag_name }) => tag_name === body.tag_name))
        return invalid({ code: 'already_exists', field: 'tag_name' });
      // GitHub would make the tag itself, at the tip of the default branch.
      if (!hasRef(name, `refs/tags/${body.tag_name}`))
        faults.push(`${body.tag_name} was not pushed before its release`);
      hosted.releases.unshift({ ...body, html_url: `${origin}/${name}/releases/tag/${body.tag_name}` });
      return [201, hosted.releases[0]];
    }
    if (!hasRef(name, `refs/heads/${body.head}`) || hosted.pulls.some(({ head }) => head.ref === body.head))
      return invalid({ code: 'invalid', field: 'head' });
    const html_url = `${origin}/${name}/pull/${hosted.pulls.length + 1}`;
    hosted.pulls.unshift({ ...body, head: { ref: body.head }, base: { ref: body.base }, html_url });
    return [201, hosted.pulls[0]];
  }

  async function handle(request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '', origin);
    if (!url.pathname.startsWith(API)) {
      if (mishaps.get(`${request.method} ${path.basename(url.pathname)}`)?.shift()) return void response.destroy();
      return serveGit(request, response, place, folder, TOKEN);
    }
    const endpoint = url.pathname.slice(API.length);
    const [name = ''] = /(?<=^\/repos\/)[^/]+\/[^/]+|(?<=^\/orgs\/)[^/]+/.exec(endpoint) ?? [];
    const route = `${request.method} ${endpoint.replace(/^\/repos\/[^/]+\/[^/]+/, '/repos/{owner}/{repo}').replace(/^\/orgs\/[^/]+/, '/orgs/{org}')}`;
    const body = JSON.parse((await text(request)) || 'null');
    requests.push(`${request.method} ${endpoint}${url.search}`);
    faults.push(...requestFaults(route, url.searchParams, body));
    const mishap = mishaps.get(route)?.shift();
    const refusal: Reply | undefined =
      request.headers.authorization === `token ${TOKEN}` ? undefined : [401, { message: 'Bad credentials' }];
    const [status, fields, headers] = Array.isArray(mishap) ? mishap : (refusal ?? answer(route, name, url, body));
    if (mishap && !Array.isArray(mishap)) await mishap.afterEffect(response);
    const reply = replyFor(route, status, fields);
    faults.push(...reply.faults);
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(reply.body));
  }

  return {
    origin,
    env: { GITHUB_API_URL: origin + API, GH_TOKEN: TOKEN },
    repositories,
    requests,
    /** Where a request or a reply broke GitHub's description. */
    faults,
    bare,
    create,
    /** For the next requests to a route. `POST git-receive-pack` is a push, whose connection is dropped. */
    spoil: (route: string, ...next: Mishap[]) => void mishaps.set(route, next),
    close(): void {
      server.close().closeAllConnections();
    },
  };
}

export type GitHubStandIn = Awaited<ReturnType<typeof startGitHub>>;
