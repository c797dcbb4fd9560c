import path from 'node:path';
import { parseSkillFile } from '../../skill/skill-file.js';
import { exists, isFile, isFolder } from '../../system/files.js';
import { isObject } from '../../system/json.js';
import { scanCommandsFolder } from '../discovery/commands-folder.js';
import { load, unreadable } from '../discovery/load.js';
import { malformedName } from '../discovery/names.js';
import type { Slot } from '../discovery/skills-folder.js';
import type { Found, Problem } from '../types.js';
import { declaredPaths, leavesPlugin } from './containment.js';
import { type Declarations, manifestPath } from './manifest.js';
import type { Plugin } from './plugin.js';

type Declared = Declarations['commands'];
type CommandMap = Exclude<Declared, string | string[] | undefined>;

function isMap(declared: Declared): declared is CommandMap {
  return isObject(declared);
}

function unread({ name, path: file, verdict }: Slot, plugin: Plugin): Found {
  const id = `${plugin.prefix}:${name}`;
  const refusal = verdict ?? malformedName(id) ?? (exists(file) ? leavesPlugin(file, plugin) : undefined);
  return { id, kind: 'command', source: 'plugin', plugin, path: file, verdict: refusal };
}

function describedAs(found: Found, description: string | undefined): Found {
  return description && found.file ? { ...found, file: { ...found.file, description } } : found;
}

function commandsAt(target: string, plugin: Plugin, problems: Problem[]): Found[] {
  if (isFolder(target)) return scanCommandsFolder(target, true, problems).map((slot) => load(unread(slot, plugin)));
  return isFile(target) && target.endsWith('.md')
    ? [load(unread({ name: path.basename(target, '.md'), path: target }, plugin))]
    : [];
}

function fileCommands(declared: Declared, root: string, plugin: Plugin, problems: Problem[]): Found[] {
  if (!isMap(declared)) return declaredPaths(root, declared).flatMap((target) => commandsAt(target, plugin, problems));
  return Object.entries(declared).flatMap(([name, { source, description }]) =>
    declaredPaths(root, source).flatMap((target) =>
      isFolder(target)
        ? commandsAt(target, plugin, problems)
        : describedAs(load(unread({ name, path: target }, plugin)), description),
    ),
  );
}

function inlineCommands(declared: Declared, root: string, plugin: Plugin): Found[] {
  return Object.entries(isMap(declared) ? declared : {}).flatMap(([name, { content, description }]) => {
    if (!content) return [];
    const found = unread({ name, path: manifestPath(root) }, plugin);
    const read = parseSkillFile(Buffer.from(content));
    return read.ok
      ? describedAs({ ...found, file: read.value }, description)
      : { ...found, verdict: unreadable(found.path, read) };
  });
}

/** The manifest's `commands` replaces `commands/`; the entry's adds to either. */
export function pluginCommands(plugin: Plugin, problems: Problem[]): Found[] {
  const { root, manifest, entry } = plugin;
  if (!root) return [];
  const seen = new Set<string>();
  const fromFiles = [manifest?.commands ?? './commands', entry?.commands]
    .flatMap((declared) => fileCommands(declared, root, plugin, problems))
    .filter((found) => !seen.has(found.path) && seen.add(found.path));
  return [...fromFiles, ...inlineCommands(manifest?.commands, root, plugin)];
}
