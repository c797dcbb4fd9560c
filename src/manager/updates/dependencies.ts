// The plugins that an update would bring along. Claude Code installs a new dependency without asking.

import type { Install } from '../../claude/plugins/installs.js';
import { splitPluginId } from '../../claude/plugins/registry.js';
import { asObject, asString } from '../../system/json.js';
import { causeOf } from './check.js';
import type { Offer } from './offer.js';

export interface Needed {
  id: string;
  /** Absent when it cannot be reviewed; `obstacle` then says why. */
  offer?: Offer;
  obstacle?: string;
}

function wanted(dependency: unknown, ownMarketplace: string): { id: string; hasRange: boolean } {
  const [, plain, range] = /^(.*?)(@\^[^@]*)?$/s.exec(asString(dependency) ?? '') ?? [];
  const { name, marketplace, version } = plain ? { ...splitPluginId(plain), version: range } : asObject(dependency);
  return { id: `${name}@${marketplace || ownMarketplace}`, hasRange: Boolean(version) };
}

async function fetchNeeded({ id, hasRange }: ReturnType<typeof wanted>, from: Offer, own: string): Promise<Needed> {
  const { name, marketplace } = splitPluginId(id);
  if (marketplace !== own) return { id, obstacle: 'It comes from another marketplace.' };
  if (hasRange) return { id, obstacle: 'It is wanted in a range of versions.' };
  try {
    const offer = await from.sibling(name);
    return offer ? { id, offer } : { id, obstacle: 'The marketplace does not list it.' };
  } catch (error) {
    return { id, obstacle: causeOf(error).message };
  }
}

/** Those that are not installed where this plugin is, and their own in turn. */
export async function newDependencies({ id, record }: Install, offer: Offer, installs: Install[]): Promise<Needed[]> {
  const { marketplace } = splitPluginId(id);
  const applies = ({ record: other }: Install): boolean =>
    other.projectPath === undefined || other.projectPath === record.projectPath;
  const met = new Set(installs.filter(applies).map((install) => install.id));
  const needed: Needed[] = [];
  const pending = [offer];
  for (const from of pending) {
    for (const wish of from.dependencies.map((dependency) => wanted(dependency, marketplace))) {
      if (met.has(wish.id)) continue;
      met.add(wish.id);
      const found = await fetchNeeded(wish, from, marketplace);
      needed.push(found);
      if (found.offer) pending.push(found.offer);
    }
  }
  return needed;
}
