// The hooks and servers that a plugin brings.
import path from 'node:path';
import { asArray, asObject, isObject, type JsonObject, readJson } from '../../system/json.js';
import { type Hook, type HookConfig, readEventMap, readHooksFile, whatItRuns } from '../hook-config.js';
import { fileProblem } from '../problems.js';
import type { Problem, Verdict } from '../status.js';
import { declaredPaths } from './containment.js';
import { manifestPath } from './manifest.js';
import type { Plugin } from './plugin.js';
import { invalidHooks } from './verdicts.js';

export type { Hook };

export interface Server {
  kind: 'mcp' | 'lsp';
  name: string;
  /** Its command line or URL. */
  runs: string;
}

export interface HookSource extends HookConfig {
  /** A hooks file; the manifest stands for what is inline. */
  file: string;
}

type Parts = Pick<Plugin, 'root' | 'manifest' | 'entry'>;
type Declared = (string | JsonObject)[];

export const STANDARD_HOOKS_FILE = path.join('hooks', 'hooks.json');

function declaredFiles(root: string, declared: Declared): string[] {
  const names = declared.filter((item) => typeof item === 'string').filter((name) => name.endsWith('.json'));
  return [...new Set(declaredPaths(root, names))];
}

function hookSourcesIn(root: string, declared: Declared): HookSource[] {
  const fromFiles = declaredFiles(root, declared).flatMap((file): HookSource[] => {
    // Unlike a manifest, a hooks file may not start with a byte-order mark.
    const read = readJson(file, { marks: 'none' });
    if (read.ok) return [{ file, ...readHooksFile(read.value) }];
    const detail = `${read.detail}. Nothing in it runs`;
    return read.code === 'missing'
      ? []
      : [{ file, hooks: [], faults: [{ kind: 'unreadable', detail, dropsPlugin: false }] }];
  });
  return [
    ...fromFiles,
    ...declared.filter(isObject).map((events) => ({ file: manifestPath(root), ...readEventMap(events) })),
  ];
}

export function ownHookSources({ root, manifest }: Parts): HookSource[] {
  return root ? hookSourcesIn(root, [STANDARD_HOOKS_FILE, ...asArray(manifest?.hooks)]) : [];
}

export function entryHookSources({ root, entry }: Parts): HookSource[] {
  return root ? hookSourcesIn(root, asArray(entry?.hooks)) : [];
}

/** Why a plugin's hooks keep all of it from loading, if they do. */
export function hooksVerdict(id: string, parts: Parts): { fault: Verdict; faultPath: string } | undefined {
  for (const { file, faults } of ownHookSources(parts)) {
    const fatal = faults.find(({ dropsPlugin }) => dropsPlugin);
    if (fatal) return { fault: invalidHooks(id, file, fatal.detail), faultPath: file };
  }
  return undefined;
}

const HOOK_PROBLEMS = {
  unreadable: { code: 'plugin-part-unreadable', fix: 'Its author must correct the file.' },
  'not-wrapped': { code: 'hooks-not-wrapped', fix: 'Its author must write { "hooks": { … } }.' },
  'unknown-event': { code: 'hook-skipped', fix: 'Its author must correct the event.' },
  malformed: { code: 'hook-skipped', fix: 'Its author must correct the hook.' },
};

/** The hooks that run. For an event that the marketplace entry hooks, its hooks replace the plugin's own. */
export function pluginHooks(plugin: Parts, problems: Problem[]): Hook[] {
  const gather = (sources: HookSource[]): Hook[] =>
    sources.flatMap(({ file, hooks, faults }) => {
      for (const { kind, detail } of faults.filter(({ dropsPlugin }) => !dropsPlugin))
        problems.push({ ...HOOK_PROBLEMS[kind], path: file, message: `${file} ${detail}.` });
      return hooks;
    });
  const fromEntry = gather(entryHookSources(plugin));
  const own = gather(ownHookSources(plugin));
  return [...own.filter(({ event }) => !fromEntry.some((hook) => hook.event === event)), ...fromEntry];
}

/** One server as it is written, whether or not Claude Code accepts it. */
export interface ServerEntry {
  name: string;
  config: unknown;
  /** A file of servers; the manifest stands for what is inline. */
  file: string;
}

function declaredServers({ manifest, entry }: Parts, kind: Server['kind']): Declared {
  return asArray((manifest ?? entry)?.[`${kind}Servers`]);
}

/** Of two with one name, the later counts. */
export function serverEntries(plugin: Parts, kind: Server['kind'], problems: Problem[]): ServerEntry[] {
  const { root } = plugin;
  if (!root) return [];
  const declared = declaredServers(plugin, kind);
  const entriesIn = (file: string, content: JsonObject): ServerEntry[] => {
    const servers = content.mcpServers ?? content;
    return Object.entries(typeof servers === 'object' ? servers : {}).map(([name, config]) => ({ name, config, file }));
  };
  const fromFiles = declaredFiles(root, [`.${kind}.json`, ...declared]).flatMap((file) => {
    const read = readJson(file, { marks: kind === 'mcp' ? 'none' : 'utf8' });
    if (!read.ok && read.code !== 'missing')
      problems.push(fileProblem('plugin-part-unreadable', file, read, 'Nothing in it runs.'));
    return read.ok ? entriesIn(file, asObject(read.value)) : [];
  });
  const inline = declared.filter(isObject).flatMap((content) => entriesIn(manifestPath(root), content));
  return [...new Map([...fromFiles, ...inline].map((server) => [server.name, server])).values()];
}

export function pluginServers(plugin: Parts, problems: Problem[]): Server[] {
  if (!plugin.root) return [];
  const ofKind = (kind: Server['kind']): Server[] => {
    const servers = serverEntries(plugin, kind, problems).flatMap(({ name, config }) =>
      isObject(config) ? { kind, name, runs: whatItRuns(config) } : [],
    );
    const bundles = declaredServers(plugin, kind)
      .filter((item) => typeof item === 'string')
      .filter((name) => !name.endsWith('.json'));
    return [...servers, ...bundles.map((runs) => ({ kind, name: path.basename(runs), runs }))];
  };
  return [...ofKind('mcp'), ...ofKind('lsp')];
}
