import path from 'node:path';
import * as v from 'valibot';
import { exists, type Read } from '../../system/files.js';
import { isObject, readJson } from '../../system/json.js';
import { conform, objectWith, optionalKeys, recordOf } from '../../system/schema.js';
import { mcpServerSchema } from '../mcp-config.js';

const anyObject = objectWith({});
const pathEndingIn = (ending: RegExp, expected: string): v.GenericSchema<unknown, string> =>
  v.pipe(v.string(), v.startsWith('./', 'a path that starts with ./'), v.regex(ending, expected));
const relativePath = pathEndingIn(/^/, 'a path');
const jsonPath = pathEndingIn(/\.json$/, 'the path of a .json file');

// These choose a branch by the value's shape. A union would report only that no branch fits.
function oneOrMany<T>(item: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, T | T[]> {
  return v.lazy((value) => (Array.isArray(value) ? v.array(item) : item));
}

function objectOr<A, B>(
  ifObject: v.GenericSchema<unknown, A>,
  otherwise: v.GenericSchema<unknown, B>,
): v.GenericSchema<unknown, A | B> {
  return v.lazy((value) => (isObject(value) ? ifObject : otherwise));
}

const mappedCommand = v.pipe(
  objectWith({
    source: v.optional(relativePath),
    content: v.optional(v.string()),
    description: v.optional(v.string()),
  }),
  v.check(({ source, content }) => Boolean(source) !== Boolean(content), 'given either a source or content'),
);

const mcpFile = v.pipe(
  v.string(),
  v.regex(/^\.\/.*\.json$|^(\.\/|https?:).*\.(mcpb|dxt)$/, 'the path of a .json or .mcpb file, starting with ./'),
);
const lspServer = objectWith({ command: v.string(), extensionToLanguage: recordOf(v.string()) });

const userOption = v.strictObject(
  {
    type: v.string(),
    title: v.string(),
    description: v.string(),
    ...optionalKeys('required default multiple sensitive min max options', v.unknown()),
  },
  'left out',
);

const dependency = objectOr(
  objectWith({ name: v.string(), marketplace: v.optional(v.string()), version: v.optional(v.string()) }),
  v.pipe(v.string(), v.regex(/^[a-z\d][\w.-]*(@[a-z\d][\w.-]*)?(@\^[^@]*)?$/i, 'name or name@marketplace')),
);

/** The keys that a manifest and a marketplace entry share. A bad value under any of them is fatal. */
export const declarationKeys = {
  version: v.optional(v.string()),
  defaultEnabled: v.optional(v.boolean()),
  dependencies: v.optional(v.array(dependency)),
  skills: v.optional(oneOrMany(v.union([v.literal('.'), relativePath], 'a path that starts with ./'))),
  commands: v.optional(objectOr(recordOf(mappedCommand), oneOrMany(relativePath))),
  agents: v.optional(oneOrMany(pathEndingIn(/\.md$/, 'the path of a .md file'))),
  hooks: v.optional(oneOrMany(objectOr(anyObject, jsonPath))),
  mcpServers: v.optional(oneOrMany(objectOr(recordOf(mcpServerSchema), mcpFile))),
  lspServers: v.optional(oneOrMany(objectOr(recordOf(lspServer), jsonPath))),
  outputStyles: v.optional(oneOrMany(relativePath)),
  themes: v.optional(oneOrMany(relativePath)),
  workflows: v.optional(oneOrMany(relativePath)),
  monitors: v.optional(v.union([jsonPath, v.array(anyObject)], 'a list, or the path of a .json file')),
  channels: v.optional(v.array(objectWith({ server: v.string() }))),
  settings: v.optional(anyObject),
  userConfig: v.optional(
    v.pipe(
      anyObject,
      v.record(v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*$/, 'a name of letters, digits and _')), userOption),
    ),
  ),
};

export const pluginName = v.pipe(v.string(), v.regex(/^[^ ]+$/, 'a name without spaces'));

const manifestSchema = objectWith({
  name: pluginName,
  ...declarationKeys,
  experimental: v.optional(objectOr(objectWith({ monitors: declarationKeys.monitors }), v.unknown())),
});

export type Declarations = Partial<v.InferOutput<v.ObjectSchema<typeof declarationKeys, undefined>>>;
export type Manifest = Declarations & { name: string };

export function manifestPath(root: string): string {
  return path.join(root, '.claude-plugin', 'plugin.json');
}

export function hasManifest(root: string): boolean {
  return exists(manifestPath(root));
}

/** A plugin needs no manifest, so a missing one is no failure. */
export function readManifest(root: string): Read<Manifest | undefined> {
  const json = readJson(manifestPath(root));
  if (json.ok) return conform(manifestSchema, json.value);
  return json.code === 'missing' ? { ok: true, value: undefined } : json;
}
