// Finds plugins in the local copies of the user's marketplaces.

import path from 'node:path';
import { readManifest } from '../claude/plugins/manifest.js';
import { folderInMarketplace, type Marketplace } from '../claude/plugins/marketplace.js';
import { marketplaceFinder } from '../claude/plugins/marketplaces.js';
import { readRegistry } from '../claude/plugins/registry.js';
import type { Setup } from '../claude/setup.js';
import { entriesOf } from '../system/files.js';
import { asArray, asObject, asString, type JsonObject, readJson } from '../system/json.js';
import { commandFor } from '../system/shell-command.js';
import { compareNames } from '../system/text.js';

export interface Listed {
  id: string;
  version: string | null;
  description: string;
  installed: boolean;
  /** Its skills whose names have one of the words. */
  skills: string[];
  vet: string;
  install: string;
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().replace(/[-_]/g, ' ');
}

function marketplaceNames({ locations, settings }: Setup): string[] {
  const known = readJson(path.join(locations.pluginsRoot, 'known_marketplaces.json'), { marks: 'none' });
  const declared = settings.layers.flatMap(({ values }) => Object.keys(asObject(values.extraKnownMarketplaces)));
  return [...new Set([...Object.keys(asObject(known.ok && known.value)), ...declared])];
}

type Match = Pick<Listed, 'version' | 'description' | 'skills'> & { score: number };

function match(name: string, entry: JsonObject, marketplace: Marketplace, words: string[]): Match | undefined {
  const folder = folderInMarketplace(marketplace, entry.source);
  const read = folder ? readManifest(folder) : undefined;
  const manifest = asObject(read?.ok && read.value);
  const declared = asArray(entry.skills).flatMap((at) => (typeof at === 'string' ? path.basename(at) : []));
  const skills =
    declared.length > 0 || !folder
      ? declared
      : entriesOf(path.join(folder, 'skills'))
          .filter((item) => !item.isFile())
          .map((item) => item.name);
  const description = asString(entry.description) ?? asString(manifest.description) ?? '';
  const labels = [entry.displayName, entry.category, entry.tags, entry.keywords, manifest.keywords]
    .flat()
    .flatMap((label) => asString(label) ?? []);
  // From the most telling place to the least.
  const places = [name, labels.join('\n'), description, skills.join('\n')].map(fold);
  const worth = words.map((word) => {
    const at = places.findIndex((text) => text.includes(word));
    const startsWord = places.some((text) => ` ${text}`.replace(/[^\p{L}\p{N}]/gu, ' ').includes(` ${word}`));
    return at < 0 ? 0 : (places.length - at) * (startsWord ? 4 : 1);
  });
  if (worth.includes(0)) return undefined;
  return {
    score: worth.reduce((sum, part) => sum + part, places[0] === words.join(' ') ? 100 : 0),
    version: asString(manifest.version) ?? asString(entry.version) ?? null,
    description,
    skills: skills.filter((skill) => words.some((word) => fold(skill).includes(word))).sort(),
  };
}

/** Best first. A plugin must have every word. Faults of the marketplaces go to the setup's problems. */
export function searchMarketplaces(query: string[], setup: Setup): { plugins: Listed[]; marketplaces: string[] } {
  const words = query.flatMap((text) => fold(text).split(/\s+/)).filter(Boolean);
  const findMarketplace = marketplaceFinder(setup);
  const registry = readRegistry(setup.locations.pluginsRoot);
  const usable = marketplaceNames(setup).flatMap((name) => {
    const { marketplace, verdict } = findMarketplace(name);
    return marketplace?.catalogue.ok && !verdict
      ? { name, marketplace, entries: marketplace.catalogue.value.entries }
      : [];
  });
  const plugins = usable
    .flatMap(({ name: marketplaceName, marketplace, entries }) =>
      [...entries].flatMap(([name, entry]) => {
        const found = name ? match(name, entry, marketplace, words) : undefined;
        return found ? { id: `${name}@${marketplaceName}`, ...found } : [];
      }),
    )
    .sort((a, b) => b.score - a.score || compareNames(a.id, b.id))
    .map(({ score: _, ...plugin }) => ({
      ...plugin,
      installed: registry.ok && (registry.value.get(plugin.id)?.length ?? 0) > 0,
      vet: commandFor('upskill doctor', plugin.id),
      install: commandFor('claude plugin install', plugin.id),
    }));
  return { plugins, marketplaces: usable.map(({ name }) => name) };
}
