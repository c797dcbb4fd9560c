// A plugin that is a package on npm. The user's own npm fetches it, with their registry and login, and runs no script.

import { once } from 'node:events';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import spawn from 'cross-spawn';
import { extract } from 'tar';
import type { Fetcher } from '../../git/fetcher.js';
import { MAX_REMOTE_BYTES, MAX_REMOTE_FILES, TOO_MANY_BYTES, TOO_MANY_FILES } from '../../git/limits.js';
import { UnreachableError } from '../../git/remote.js';
import { withoutLogin } from '../../git/run.js';
import { killOnAbort } from '../../system/abort.js';
import { errorMessage } from '../../system/errors.js';
import { entriesOf } from '../../system/files.js';
import { asString, type JsonObject } from '../../system/json.js';

// Any other kind of name would have npm clone a repository, or read a folder, and run its scripts.
const PACKAGE_NAME = /^(@\w[\w.-]*\/)?\w[\w.-]*$/;
const VERSION_RANGE = /^(?!.*\.(tgz|tar|gz)$)[\w^~<>=*][\w.^~<>=*|+ -]*$/i;

async function npm(args: string[], cwd: string, spec: string, { context, timeoutMs }: Fetcher): Promise<string> {
  const child = spawn('npm', [...args, '--no-update-notifier', '--loglevel=error', '--logs-max=0'], {
    cwd,
    env: context.env,
    stdio: ['ignore', 'pipe', 'pipe'],
    signal: AbortSignal.timeout(timeoutMs),
    killSignal: 'SIGKILL',
    windowsHide: true,
  });
  killOnAbort(child);
  const read = (pipe: typeof child.stdout): Promise<string> => (pipe ? text(pipe) : Promise.resolve(''));
  const [output, errors, [code]] = await Promise.all([
    read(child.stdout),
    read(child.stderr),
    once(child, 'close'),
  ]).catch((error: Error) => {
    throw new UnreachableError(spec, error.name === 'AbortError' ? 'it took too long' : 'npm cannot be started');
  });
  if (code === 0) return output.trim();
  throw new UnreachableError(
    spec,
    `npm says ${withoutLogin(errors.replace(/^npm (error|ERR!) /, '').split('\n')[0] ?? '')}`,
  );
}

/** Resolves to the folder of its files. */
export function fetchPackage(source: JsonObject, fetcher: Fetcher): Promise<string> {
  const [name = '', version = 'latest', registry] = [source.package, source.version, source.registry].map(asString);
  const spec = `${name}@${version}`;
  return fetcher.once(spec, registry ?? '', async () => {
    if (!PACKAGE_NAME.test(name) || /\.(tgz|tar|gz)$/i.test(name) || !VERSION_RANGE.test(version))
      throw new UnreachableError(spec, 'that is not a package and version on a registry');
    const [cwd, folder, cache] = [fetcher.scratch.folder(), fetcher.scratch.folder(), fetcher.scratch.folder()];
    // As in Claude Code: npm could send a saved token to it in the clear.
    if (registry && !registry.startsWith('https://')) {
      const usual = await npm(['config', 'get', 'registry'], cwd, spec, fetcher);
      if (usual.replace(/\/$/, '') !== registry.replace(/\/$/, ''))
        throw new UnreachableError(registry, 'it is unencrypted, and not your default npm registry');
    }
    const flags = ['--ignore-scripts', '--fetch-retries=0', `--cache=${cache}`];
    await npm(['pack', spec, ...flags, ...(registry ? [`--registry=${registry}`] : [])], cwd, spec, fetcher);
    const file = path.join(cwd, entriesOf(cwd).find((entry) => entry.name.endsWith('.tgz'))?.name ?? '');
    let [files, bytes] = [0, 0];
    const excess = (): string | false =>
      (files > MAX_REMOTE_FILES && TOO_MANY_FILES) || (bytes > MAX_REMOTE_BYTES && TOO_MANY_BYTES);
    await extract({
      file,
      cwd: folder,
      strip: 1,
      preserveOwner: false,
      filter: (_, entry) => {
        files++;
        bytes += entry.size;
        return 'type' in entry && entry.type === 'File' && !excess();
      },
    }).catch((error) => {
      throw new UnreachableError(spec, `its archive cannot be read: ${errorMessage(error)}`);
    });
    const cause = excess();
    if (cause) throw new UnreachableError(spec, cause);
    return folder;
  });
}
