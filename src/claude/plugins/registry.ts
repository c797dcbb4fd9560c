import path from 'node:path';
import * as v from 'valibot';
import { exists, type Read } from '../../system/files.js';
import { asObject, readJson } from '../../system/json.js';
import { conform, objectWith, optionalKeys, recordOf } from '../../system/schema.js';

const recordSchema = objectWith({
  scope: v.picklist(['user', 'project', 'local', 'managed']),
  installPath: v.string(),
  projectPath: v.optional(v.string()),
  version: v.optional(v.string()),
  resolvedVersion: v.optional(v.string()),
  installedAt: v.optional(v.string()),
  lastUpdated: v.optional(v.string()),
  gitCommitSha: v.optional(v.string()),
  ...optionalKeys('entryDeclarations', v.unknown()),
});
const registrySchema = objectWith({ version: v.literal(2), plugins: recordOf(v.array(recordSchema)) });
const firstFormatSchema = objectWith({ plugins: recordOf(objectWith({ version: v.string() })) });

/** One install of a plugin, for one scope and project. */
export type InstallRecord = v.InferOutput<typeof recordSchema>;

export function splitPluginId(id: string): { name: string; marketplace: string } {
  const [name = '', marketplace = ''] = id.split('@');
  return { name, marketplace };
}

export function registryPath(pluginsRoot: string): string {
  return path.join(pluginsRoot, 'installed_plugins.json');
}

export function cachePath(pluginsRoot: string, id: string, version: string): string {
  const { name, marketplace } = splitPluginId(id);
  const safe = (part: string): string => part.replace(/[^\w-]/g, '-');
  return path.join(pluginsRoot, 'cache', safe(marketplace), safe(name), version.replace(/[^\w.-]|^\.+$/g, '-'));
}

/** A path recorded on another machine, or under another home, is looked for under this plugins folder. */
export function relocate(recorded: string, pluginsRoot: string): string {
  if (exists(recorded) || !path.win32.isAbsolute(recorded)) return recorded;
  const tail = /[\\/]plugins[\\/]((?:cache|marketplaces)[\\/].+)$/.exec(recorded)?.[1];
  const moved = tail && path.join(pluginsRoot, ...tail.split(/[\\/]/));
  return moved && exists(moved) ? moved : recorded;
}

/** The install records by plugin id. */
export function readRegistry(pluginsRoot: string): Read<Map<string, InstallRecord[]>> {
  const json = readJson(registryPath(pluginsRoot), { marks: 'none' });
  if (!json.ok) return json.code === 'missing' ? { ok: true, value: new Map() } : json;
  if (asObject(json.value).version !== 1) {
    const read = conform(registrySchema, json.value);
    return read.ok ? { ok: true, value: new Map(Object.entries(read.value.plugins)) } : read;
  }
  const read = conform(firstFormatSchema, json.value);
  if (!read.ok) return read;
  const migrated = Object.entries(read.value.plugins).map(([id, record]): [string, InstallRecord[]] => {
    const upgraded = conform(recordSchema, {
      ...record,
      scope: 'user',
      installPath: cachePath(pluginsRoot, id, record.version),
    });
    return [id, upgraded.ok ? [upgraded.value] : []];
  });
  return { ok: true, value: new Map(migrated) };
}
