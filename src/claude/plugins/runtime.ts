// The hooks and servers that a plugin brings.
import path from 'node:path';
import { asArray, asObject, asString, isObject, type JsonObject, readJson } from '../../system/json.js';
import { fileProblem } from '../problems.js';
import type { Problem } from '../status.js';
import { declaredPaths } from './containment.js';
import type { Plugin } from './plugin.js';

export interface Hook {
  event: string;
  matcher: string | null;
  type: string;
  /** Its command line, URL or prompt. */
  runs: string;
}

export interface Server {
  kind: 'mcp' | 'lsp';
  name: string;
  /** Its command line or URL. */
  runs: string;
}

/** A block of configuration: inline in a manifest, or the content of `file`. */
interface Block {
  config: JsonObject;
  file?: string;
}

function readBlocks(root: string, declared: (string | JsonObject | undefined)[], problems: Problem[]): Block[] {
  const files = declaredPaths(
    root,
    declared.filter((item) => typeof item === 'string').filter((name) => name.endsWith('.json')),
  );
  const fromFiles = [...new Set(files)].flatMap((file) => {
    const read = readJson(file);
    if (!read.ok && read.code !== 'missing')
      problems.push(fileProblem('plugin-part-unreadable', file, read, 'Nothing in it runs.'));
    return read.ok ? { config: asObject(read.value), file } : [];
  });
  return [...fromFiles, ...declared.filter(isObject).map((config) => ({ config }))];
}

function whatItRuns({ command, args, url, prompt, tool }: JsonObject): string {
  return [command ?? url ?? prompt ?? tool, ...asArray(args)].filter((part) => typeof part === 'string').join(' ');
}

function hooksIn({ config, file }: Block, problems: Problem[]): Hook[] {
  if (file && config.hooks === undefined && config.modules === undefined && Object.values(config).some(Array.isArray)) {
    const message = `${file} has no "hooks" key around its events, so none of them run.`;
    problems.push({ code: 'hooks-not-wrapped', path: file, message, fix: 'Its author must write { "hooks": { … } }.' });
  }
  const modules = asArray(config.modules).flatMap((module) => asString(module) ?? []);
  const byEvent = Object.entries(file ? asObject(config.hooks) : config).flatMap(([event, groups]) =>
    asArray(groups)
      .map(asObject)
      .flatMap(({ matcher, hooks }) =>
        asArray(hooks)
          .filter(isObject)
          .map((hook) => ({
            event,
            matcher: asString(matcher) || null,
            type: asString(hook.type) ?? '',
            runs: whatItRuns(hook),
          })),
      ),
  );
  return [...byEvent, ...modules.map((runs) => ({ event: 'SessionStart', matcher: null, type: 'module', runs }))];
}

/** For an event that the marketplace entry hooks, its hooks replace the plugin's own. */
export function pluginHooks({ root, manifest, entry }: Plugin, problems: Problem[]): Hook[] {
  if (!root) return [];
  const read = (declared: (string | JsonObject)[]): Hook[] =>
    readBlocks(root, declared, problems).flatMap((block) => hooksIn(block, problems));
  const fromEntry = read(asArray(entry?.hooks));
  const own = read([path.join('hooks', 'hooks.json'), ...asArray(manifest?.hooks)]);
  return [...own.filter(({ event }) => !fromEntry.some((hook) => hook.event === event)), ...fromEntry];
}

export function pluginServers({ root, manifest, entry }: Plugin, problems: Problem[]): Server[] {
  if (!root) return [];
  const declarations = manifest ?? entry;
  const ofKind = (kind: Server['kind'], declared: (string | JsonObject)[]): Server[] => {
    const configs = readBlocks(root, [`.${kind}.json`, ...declared], problems).flatMap(({ config }) =>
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
