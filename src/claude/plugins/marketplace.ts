import path from 'node:path';
import * as v from 'valibot';
import { isFile, type Read } from '../../system/files.js';
import { asObject, asString, isObject, type JsonObject, readJson } from '../../system/json.js';
import { conform, objectWith, optionalKeys, recordOf } from '../../system/schema.js';
import { type Declarations, declarationKeys, pluginName } from './manifest.js';

const catalogueSchema = objectWith({
  name: pluginName,
  owner: objectWith({ name: v.string() }),
  plugins: v.array(v.unknown()),
  ...optionalKeys('description version', v.string()),
  metadata: v.optional(objectWith({ pluginRoot: v.optional(v.string()) })),
  renames: v.optional(v.unknown()),
});

const entrySchema = objectWith({
  ...declarationKeys,
  ...optionalKeys('description category displayName license repository', v.string()),
  ...optionalKeys('tags keywords', v.array(v.string())),
  ...optionalKeys('homepage', v.pipe(v.string(), v.url('a URL'))),
  ...optionalKeys('author', objectWith({ name: v.string() })),
  hooks: v.optional(v.lazy((hooks) => (isObject(hooks) ? recordOf(v.array(v.unknown())) : declarationKeys.hooks))),
  strict: v.optional(v.boolean()),
  source: v.optional(v.unknown()),
});

/** What a marketplace says of one plugin. */
export type Entry = Declarations & { strict?: boolean; source?: unknown };

export interface Catalogue {
  name: string;
  /** Unchecked, since one bad entry does not spoil the others. */
  entries: Map<string, JsonObject>;
  /** The folder that a source without `./` is relative to. */
  pluginRoot?: string;
  renames: JsonObject;
}

export interface Marketplace {
  source: JsonObject;
  location: string;
  /** Its plugins are read from its own folder, not from the cache. */
  isReadInPlace: boolean;
  catalogueFile: string;
  catalogue: Read<Catalogue>;
}

function readCatalogue(file: string): Read<Catalogue> {
  const json = readJson(file);
  const read = json.ok ? conform(catalogueSchema, json.value) : json;
  if (!read.ok) return read;
  const named = read.value.plugins
    .map(asObject)
    .map((entry): [string, JsonObject] => [asString(entry.name) ?? '', entry]);
  // Reversed, so that the first of two entries of one name wins.
  const entries = new Map(named.reverse());
  return {
    ok: true,
    value: {
      name: read.value.name,
      entries,
      pluginRoot: read.value.metadata?.pluginRoot,
      renames: asObject(read.value.renames),
    },
  };
}

export function openMarketplace(source: JsonObject, location: string): Marketplace {
  const sourceFile = source.source === 'file' ? asString(source.path) : undefined;
  const catalogueFile =
    sourceFile ?? (isFile(location) ? location : path.join(location, '.claude-plugin', 'marketplace.json'));
  const isReadInPlace = source.source === 'directory' || source.source === 'file';
  return { source, location, isReadInPlace, catalogueFile, catalogue: readCatalogue(catalogueFile) };
}

export function checkEntry(entry: unknown): Read<Entry> {
  return conform(entrySchema, entry);
}

/** Where a plugin lies inside its marketplace, unless its source is external or not a path Claude Code takes. */
export function folderInMarketplace({ location, catalogue }: Marketplace, source: unknown): string | undefined {
  if (typeof source !== 'string' || source.split(/[\\/]/).includes('..')) return undefined;
  if (source === '.' || source.startsWith('./')) return path.resolve(location, source);
  const pluginRoot = catalogue.ok ? catalogue.value.pluginRoot : undefined;
  return pluginRoot && !/[\\/]/.test(source) ? path.resolve(location, pluginRoot, source) : undefined;
}

export function isSameSource(a: JsonObject, b: JsonObject): boolean {
  return ['source', 'repo', 'url', 'ref', 'path'].every((key) => a[key] === b[key]);
}
