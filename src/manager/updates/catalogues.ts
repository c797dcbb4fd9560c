// Marketplaces as their remotes have them now. Claude Code's own clones are not touched.
import fs from 'node:fs';
import type { IncomingMessage } from 'node:http';
import path from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { type Marketplace, openMarketplace } from '../../claude/plugins/marketplace.js';
import { gitUrl } from '../../claude/plugins/sources.js';
import { neededSubmodules } from '../../claude/plugins/submodules.js';
import type { Clone } from '../../git/clone.js';
import type { Fetcher } from '../../git/fetcher.js';
import { UnreachableError } from '../../git/remote.js';
import { TOO_LONG } from '../../git/run.js';
import { errorCode, errorMessage } from '../../system/errors.js';
import { isInside, realPath } from '../../system/files.js';
import { asObject, asString, type JsonObject } from '../../system/json.js';

const MAX_CATALOGUE_BYTES = 64 * 1024 * 1024;
const MAX_REDIRECTS = 20;

export interface FreshMarketplace {
  marketplace: Marketplace;
  /** Present if it is a repository. */
  clone?: Clone;
}

async function download(url: string, source: JsonObject, { timeoutMs, scratch, context }: Fetcher): Promise<string> {
  const chunks: Uint8Array[] = [];
  const signal = AbortSignal.timeout(timeoutMs);
  const given = Object.entries(asObject(source.headers)).map(([name, value]) => [name, String(value)]);
  const headers = { 'user-agent': 'upskill', ...Object.fromEntries(given) };
  async function get(address: string, redirectsLeft: number): Promise<IncomingMessage> {
    if (!/^https?:\/\//.test(address)) throw new Error('that is not a web address');
    const { webRequest } = await import('../../system/web-request.js');
    const response = await webRequest(new URL(address), headers, signal, context.env);
    const {
      statusCode = 0,
      headers: { location },
    } = response;
    if (statusCode >= 200 && statusCode < 300) return response;
    response.destroy();
    if (statusCode >= 400 || !location || redirectsLeft === 0) throw new Error(`it answered ${statusCode}`);
    return get(new URL(location, address).href, redirectsLeft - 1);
  }
  try {
    // Its headers may hold a key, which is not for wherever a redirect leads.
    const response = await get(url, given.length > 0 ? 0 : MAX_REDIRECTS);
    // Some stores send a file as it was uploaded, whatever was asked for.
    const isZipped = response.headers['content-encoding'] === 'gzip';
    let size = 0;
    for await (const chunk of isZipped ? pipeline(response, createGunzip(), () => {}) : response) {
      size += chunk.length;
      if (size > MAX_CATALOGUE_BYTES) throw new Error('its answer is over 64 MB');
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UnreachableError(url, signal.aborted ? TOO_LONG : (errorCode(error) ?? errorMessage(error)));
  }
  const file = path.join(scratch.folder(), 'marketplace.json');
  fs.writeFileSync(file, Buffer.concat(chunks));
  return file;
}

/** `earlier` names the commits that its plugins were installed from. A folder of the user's is read as it is. */
export async function freshMarketplace(
  local: Marketplace,
  earlier: (string | undefined)[],
  fetcher: Fetcher,
): Promise<FreshMarketplace> {
  const { source } = local;
  const address = asString(source.source === 'github' ? source.repo : source.url);
  if (address && source.source === 'url') {
    const open = async (): Promise<FreshMarketplace> => ({
      marketplace: openMarketplace(source, await download(address, source, fetcher)),
    });
    return fetcher.once(address, 'catalogue', open);
  }
  if (!address || (source.source !== 'github' && source.source !== 'git')) return { marketplace: local };
  const clone = await fetcher.clone({ url: gitUrl(address), ref: asString(source.ref), earlier });
  const folder = await clone.checkOut();
  const moved = typeof source.path === 'string' ? path.join(folder, source.path) : undefined;
  const open = (): Marketplace =>
    openMarketplace(moved && isInside(realPath(moved), folder) ? { source: 'file', path: moved } : source, folder);
  const opened = open();
  await clone.checkOutSubmodules(neededSubmodules(opened, folder, await clone.entries()));
  // The catalogue itself may lie in a submodule.
  return { marketplace: { ...(opened.catalogue.ok ? opened : open()), source, isReadInPlace: false }, clone };
}
