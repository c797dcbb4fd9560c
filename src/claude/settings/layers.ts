import path from 'node:path';
import { entriesOf, realPath } from '../../system/files.js';
import { asObject, type JsonObject, readJson } from '../../system/json.js';
import { conform } from '../../system/schema.js';
import type { Locations } from '../locations.js';
import { fileProblem } from '../problems.js';
import type { Problem } from '../status.js';
import { type SettingsValues, settingsSchema } from './schema.js';

export type Scope = 'added' | 'user' | 'project' | 'local' | 'managed';

export interface Layer {
  scope: Scope;
  file: string;
  values: SettingsValues;
}

/** A file that Claude Code ignores whole, and what could be read of it. */
export interface VoidedFile {
  scope: Scope;
  problem: Problem;
  /** Absent when it is not JSON. */
  content?: JsonObject;
}

export interface Settings {
  /** Weakest first. */
  layers: Layer[];
  voided: VoidedFile[];
}

function managedFiles(folder: string): string[] {
  const dropIns = path.join(folder, 'managed-settings.d');
  const names = entriesOf(dropIns)
    .map(({ name }) => name)
    .filter((name) => /^[^.].*\.json$/.test(name));
  return [path.join(folder, 'managed-settings.json'), ...names.sort().map((name) => path.join(dropIns, name))];
}

/** Weakest first, whether or not they exist. */
export function settingsFiles(locations: Locations, addedFolders: string[]): Omit<Layer, 'values'>[] {
  const { config, cwd, home, mainCheckout, managed } = locations;
  const shared = (folder: string): string => path.join(folder, '.claude', 'settings.json');
  const local = (folder: string): string => path.join(folder, '.claude', 'settings.local.json');
  const user = path.join(config, 'settings.json');
  const repository = mainCheckout && mainCheckout !== cwd && mainCheckout !== realPath(home) ? [mainCheckout] : [];
  const filesByScope: [Scope, string[]][] = [
    ['added', addedFolders.flatMap((folder) => [shared(folder), local(folder)])],
    ['user', [user]],
    ['project', realPath(shared(cwd)) === realPath(user) ? [] : [shared(cwd)]],
    ['local', [cwd, ...repository].map(local)],
    ['managed', managedFiles(managed)],
  ];
  return filesByScope.flatMap(([scope, files]) => files.map((file) => ({ scope, file })));
}

/** An added folder can only switch plugins, and a managed file loses only its bad keys. */
function keysThatCount(scope: Scope, content: unknown): unknown {
  if (scope === 'added') return { enabledPlugins: asObject(content).enabledPlugins };
  if (scope !== 'managed') return content;
  return Object.fromEntries(
    Object.entries(asObject(content)).filter(([key, value]) => conform(settingsSchema, { [key]: value }).ok),
  );
}

/** The parsed content that settings files would have after a change, by path. */
export type ProposedSettings = ReadonlyMap<string, unknown>;

export function readSettings(locations: Locations, addedFolders: string[], proposed?: ProposedSettings): Settings {
  const settings: Settings = { layers: [], voided: [] };
  for (const { scope, file } of settingsFiles(locations, addedFolders)) {
    const json = proposed?.has(file)
      ? { ok: true as const, value: proposed.get(file) }
      : readJson(file, { marks: 'utf8-or-utf16', emptyIsObject: true });
    const read = json.ok ? conform(settingsSchema, keysThatCount(scope, json.value)) : json;
    if (read.ok) settings.layers.push({ scope, file, values: read.value });
    else if (read.code !== 'missing') {
      const problem = fileProblem('settings-voided', file, read, 'Claude Code ignores the whole file.');
      settings.voided.push({ scope, problem, content: json.ok ? asObject(json.value) : undefined });
    }
  }
  return settings;
}

export interface Setting<T> {
  value: T;
  scope: Scope;
  file: string;
}

/** The value from the strongest layer that has one. */
export function setting<T>(
  { layers }: Settings,
  pick: (values: SettingsValues) => T | undefined | null,
): Setting<T> | undefined {
  for (const { scope, file, values } of layers.toReversed()) {
    const value = pick(values);
    if (value !== undefined && value !== null) return { value, scope, file };
  }
  return undefined;
}

export function onlyScopes(settings: Settings, ...scopes: Scope[]): Settings {
  return { ...settings, layers: settings.layers.filter(({ scope }) => scopes.includes(scope)) };
}
