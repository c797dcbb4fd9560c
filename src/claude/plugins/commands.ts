import path from 'node:path';
import { parseSkillFile } from '../../skill/skill-file.js';
import { uniqueBy } from '../../system/collections.js';
import { isFile, isFolder } from '../../system/files.js';
import { isObject } from '../../system/json.js';
import { scanCommandsFolder } from '../discovery/commands-folder.js';
import { load, ruleOut, unreadable } from '../discovery/load.js';
import type { Slot } from '../discovery/skills-folder.js';
import type { Found } from '../skill.js';
import { ignored, type Problem } from '../status.js';
import { declaredPaths, inPlugin } from './containment.js';
import { type Declarations, manifestPath } from './manifest.js';
import type { Plugin } from './plugin.js';

type Declared = Declarations['commands'];
type CommandMap = Exclude<Declared, string | string[] | undefined>;

const NOT_DECLARED = ignored(
  'command-not-declared',
  '"commands" in plugin.json replaces the commands/ folder, and does not name it.',
  'Add "./commands" to "commands" in plugin.json.',
);

function isMap(declared: Declared): declared is CommandMap {
  return isObject(declared);
}

function unread(slot: Slot, plugin: Plugin): Found {
  return inPlugin(plugin, 'command', `${plugin.prefix}:${slot.name}`, slot);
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
      ? describedAs({ ...found, file: read.value, inlineText: content }, description)
      : { ...found, verdict: unreadable(found.path, read) };
  });
}

function replacesFolder(declared: Declared, root: string): boolean {
  return isMap(declared) || (Boolean(declared) && !declaredPaths(root, declared).includes(path.join(root, 'commands')));
}

/** The manifest's `commands` replaces `commands/`; the entry's adds to either. */
export function pluginCommands(plugin: Plugin, problems: Problem[]): Found[] {
  const { root, manifest, entry } = plugin;
  if (!root) return [];
  const read = (declared: Declared): Found[] => fileCommands(declared, root, plugin, problems);
  const replaced = replacesFolder(manifest?.commands, root) ? ruleOut(read('./commands'), NOT_DECLARED) : [];
  const fromFiles = [...read(manifest?.commands ?? './commands'), ...read(entry?.commands), ...replaced];
  return [...uniqueBy(fromFiles, (found) => found.path), ...inlineCommands(manifest?.commands, root, plugin)];
}
