// Marketplaces as their remotes have them now. Claude Code's own clones are not touched.
import fs from 'node:fs';
import path from 'node:path';
import { type Marketplace, openMarketplace } from '../../claude/plugins/marketplace.js';
import { gitUrl } from '../../claude/plugins/sources.js';
import { type Clone, type Remotes, unreachable } from '../../git/remotes.js';
import { errorCode, errorMessage } from '../../system/errors.js';
import { isInside, realPath } from '../../system/files.js';
import { asObject, asString, type JsonObject } from '../../system/json.js';

const MAX_CATALOGUE_BYTES = 64 * 1024 * 1024;

export interface FreshMarketplace {
  marketplace: Marketplace;
  /** Present if it is a repository. */
  clone?: Clone;
}

async function download(url: string, { headers }: JsonObject, { timeoutMs, scratch }: Remotes): Promise<string> {
  const chunks: Uint8Array[] = [];
  try {
    if (!/^https?:\/\//.test(url)) throw new Error('that is not a web address');
    const given = Object.entries(asObject(headers)).map(([name, value]): [string, string] => [name, String(value)]);
    // Its headers may hold a key, which is not for wherever a redirect leads.
    const redirect = given.length > 0 ? 'error' : 'follow';
    const response = await fetch(url, { headers: given, redirect, signal: AbortSignal.timeout(timeoutMs) });
    if (!response.ok) throw new Error(`it answered ${response.status}`);
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      if (size > MAX_CATALOGUE_BYTES) throw new Error('its answer is over 64 MB');
      chunks.push(chunk);
    }
  } catch (error) {
    const { name, cause } = error as Error;
    throw unreachable(
      url,
      name === 'TimeoutError' ? 'it took too long' : (errorCode(cause) ?? errorMessage(cause ?? error)),
    );
  }
  const file = path.join(scratch.folder(), 'marketplace.json');
  fs.writeFileSync(file, Buffer.concat(chunks));
  return file;
}

/** `earlier` names the commits that its plugins were installed from. A folder of the user's is read as it is. */
export async function freshMarketplace(
  local: Marketplace,
  earlier: (string | undefined)[],
  remotes: Remotes,
): Promise<FreshMarketplace> {
  const { source } = local;
  const address = asString(source.source === 'github' ? source.repo : source.url);
  if (address && source.source === 'url') {
    const open = async (): Promise<FreshMarketplace> => ({
      marketplace: openMarketplace(source, await download(address, source, remotes)),
    });
    return remotes.once(address, 'catalogue', open);
  }
  if (!address || (source.source !== 'github' && source.source !== 'git')) return { marketplace: local };
  const clone = await remotes.clone({ url: gitUrl(address), ref: asString(source.ref), earlier });
  const folder = await clone.checkOut();
  const moved = typeof source.path === 'string' ? path.join(folder, source.path) : undefined;
  const isMoved = moved !== undefined && isInside(realPath(moved), folder);
  const opened = openMarketplace(isMoved ? { source: 'file', path: moved } : source, folder);
  return { marketplace: { ...opened, source, isReadInPlace: false }, clone };
}
