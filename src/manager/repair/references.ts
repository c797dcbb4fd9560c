// What refers to a folder of the plugin cache, apart from the registry: a status line, a hook, a server or a link.
import fs from 'node:fs';
import path from 'node:path';
import { expandHome } from '../../claude/locations.js';
import { settingsFiles } from '../../claude/settings/layers.js';
import type { Setup } from '../../claude/setup.js';
import { decodeText } from '../../skill/encoding.js';
import { entriesOf, isFile, isInside, isLink, readBytes, realPath } from '../../system/files.js';
import { asObject, readJson } from '../../system/json.js';
import { projectSettingsFiles } from './projects.js';

const MAX_TEXT_BYTES = 1024 * 1024;
const MAX_ENTRIES = 50_000;
const MAX_DEPTH = 4;
const OWN_FOLDERS = ['skills', 'commands', 'agents', 'hooks', 'rules', 'output-styles', 'scripts', 'bin'];

interface Mention {
  /** The file or link that has it. */
  source: string;
  text: string;
}

function textOf(file: string): string {
  const bytes = readBytes(file, MAX_TEXT_BYTES);
  return bytes.ok ? decodeText(bytes.value) : '';
}

/** A link counts by its own text too, since it may have been made under another home. */
function mentionsAt(source: string): Mention[] {
  const link = isLink(source) ? [path.resolve(path.dirname(source), fs.readlinkSync(source))] : [];
  return [{ source, text: [...link, realPath(source), textOf(source)].join('\n') }];
}

function entriesBelow(folders: string[]): string[] {
  const found: string[] = [];
  const queue = folders.map((folder) => ({ folder, depth: 1 }));
  for (const { folder, depth } of queue) {
    for (const entry of found.length < MAX_ENTRIES ? entriesOf(folder) : []) {
      const inner = path.join(folder, entry.name);
      if (!entry.isDirectory()) found.push(inner);
      else if (depth < MAX_DEPTH && !/^(\.git|node_modules)$/.test(entry.name))
        queue.push({ folder: inner, depth: depth + 1 });
    }
  }
  return found;
}

/** The files that a configuration's commands name, such as the script of a status line. */
function scriptsIn(configuration: string, project: string, home: string): string[] {
  const expanded = configuration
    .replaceAll('\\"', '"')
    .replace(/\$\{?HOME\}?"?/g, () => home)
    .replace(/\$\{?CLAUDE_PROJECT_DIR\}?"?/g, () => project);
  const words = [...(expanded.match(/[^\s"']+/g) ?? []), ...expanded.split(/["']/)];
  return words
    .filter((word) => /[\\/]/.test(word) && !word.includes('\n'))
    .map((word) => path.resolve(project, expandHome(word.replaceAll('\\\\', '\\'), home)))
    .filter(isFile);
}

/** A rule that once allowed a command does not run it. */
function withoutPermissions(file: string): string {
  const json = readJson(file, { marks: 'utf8-or-utf16' });
  return json.ok ? JSON.stringify({ ...asObject(json.value), permissions: undefined }) : textOf(file);
}

/** Only its servers: the rest of `.claude.json` is history, which may name any old folder. */
function serversIn(userStateFile: string): string {
  const read = readJson(userStateFile);
  const state = asObject(read.ok && read.value);
  return JSON.stringify([state, ...Object.values(asObject(state.projects))].map((part) => asObject(part).mcpServers));
}

function collectMentions({ locations }: Setup, projects: string[]): Mention[] {
  const { config, home, cwd, userStateFile, pluginsRoot } = locations;
  const configured = (source: string, project: string, text = withoutPermissions(source)): Mention[] => [
    { source, text },
    ...scriptsIn(text, project, home)
      .filter((script) => !isInside(script, pluginsRoot))
      .flatMap(mentionsAt),
  ];
  const claudeFolders = [config, ...projects.map((project) => path.join(project, '.claude'))];
  const own = claudeFolders.flatMap((folder) => OWN_FOLDERS.map((name) => path.join(folder, name)));
  const instructions = [...claudeFolders, ...projects].map((folder) => path.join(folder, 'CLAUDE.md'));
  const programs = [path.join(home, '.local', 'bin'), path.join(home, 'bin'), path.join(home, '.agents', 'skills')];
  return [
    ...settingsFiles(locations, []).flatMap(({ file }) => configured(file, cwd)),
    ...configured(userStateFile, cwd, serversIn(userStateFile)),
    ...projects.flatMap((project) =>
      [...projectSettingsFiles(project), path.join(project, '.mcp.json')].flatMap((file) => configured(file, project)),
    ),
    ...[...own, ...instructions, ...entriesBelow([...own, ...programs])].flatMap(mentionsAt),
  ]
    .map(({ source, text }) => ({ source, text: text.replace(/\\+"|["']/g, '').replace(/[\\/]+/g, '/') }))
    .filter(({ text }) => text.includes('cache/'));
}

/**
 * Finds a file that refers to a folder of the cache. Only the end of the path is compared, so that `~`, `$HOME` and
 * another machine's home all count. A wildcard or a variable in place of a part stands for any.
 */
export function referrerFinder(setup: Setup, projects: string[]): (folder: string) => string | undefined {
  let mentions: Mention[] | undefined;
  return (folder) => {
    mentions ??= collectMentions(setup, projects);
    const parts = path.relative(setup.locations.pluginsRoot, folder).split(path.sep);
    const [, marketplace, plugin, version] = parts.map((part) => part.replace(/[^\w-]/g, '\\$&'));
    const any = String.raw`[^/\s]*[*$%{][^/\s]*`;
    const end = String.raw`(?![\w.+-]*[\w+-])`;
    // A script that names only the plugin's folder picks a version in it by itself.
    const anyVersion = String.raw`/(?:${version}${end}|${any})|/?(?![\w./+-])`;
    const shape = new RegExp(`cache/(?:${marketplace}|${any})/${plugin}(?:${anyVersion})`);
    return mentions.find(({ text }) => shape.test(text))?.source;
  };
}
