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

function serverConfigs(root: string, declared: Declared, problems: Problem[]): JsonObject[] {
  const fromFiles = declaredFiles(root, declared).flatMap((file) => {
    const read = readJson(file);
    if (!read.ok && read.code !== 'missing')
      problems.push(fileProblem('plugin-part-unreadable', file, read, 'Nothing in it runs.'));
    return read.ok ? [asObject(read.value)] : [];
  });
  return [...fromFiles, ...declared.filter(isObject)];
}

export function pluginServers({ root, manifest, entry }: Parts, problems: Problem[]): Server[] {
  if (!root) return [];
  const declarations = manifest ?? entry;
  const ofKind = (kind: Server['kind'], declared: Declared): Server[] => {
    const configs = serverConfigs(root, [`.${kind}.json`, ...declared], problems).flatMap((config) =>
      Object.entries(asObject(config.mcpServers ?? config)),
    );
    const servers = [...new Map(configs)].flatMap(([name, server]) =>
      isObject(server) ? { kind, name, runs: whatItRuns(server) } : [],
    );
    const bundles = declared.filter((item) => typeof item === 'string').filter((name) => !name.endsWith('.json'));
    return [...servers, ...bundles.map((runs) => ({ kind, name: path.basename(runs), runs }))];
  };
  return [...ofKind('mcp', asArray(declarations?.mcpServers)), ...ofKind('lsp', asArray(declarations?.lspServers))];
}
