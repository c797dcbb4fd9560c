import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import type http from 'node:http';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Place } from '../support/scenario.js';

/** Writes a shell script below the place's root, and returns its path. */
export function script({ root }: Place, name: string, body: string): string {
  const file = path.join(root, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  return file;
}

/** Puts a script first on the place's PATH. */
export function onPath(place: Place, name: string, body: string): void {
  place.env.PATH = `${path.dirname(script(place, `bin/${name}`, body))}${path.delimiter}${place.env.PATH}`;
}

/** Serves the repositories in a folder over HTTP, as a server or as a proxy. */
export function gitServer({ env }: Place, folder: string): http.RequestListener {
  return async (request, response) => {
    const { pathname, search } = new URL(request.url ?? '', 'http://127.0.0.1');
    const { stdout } = spawnSync('git', ['http-backend'], {
      input: await buffer(request),
      env: {
        ...env,
        GIT_PROJECT_ROOT: folder,
        GIT_HTTP_EXPORT_ALL: '1',
        PATH_INFO: pathname,
        QUERY_STRING: search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        GIT_PROTOCOL: String(request.headers['git-protocol'] ?? ''),
      },
    });
    const end = stdout.indexOf('\r\n\r\n');
    const type = /Content-Type: (.*)/.exec(stdout.toString('latin1', 0, end))?.[1] ?? 'text/plain';
    response.writeHead(200, { 'content-type': type }).end(stdout.subarray(end + 4));
  };
}
