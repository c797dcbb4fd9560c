// What refers to a folder of the plugin cache, apart from the registry: a status line, a hook, a server or a link.
import fs from 'node:fs';
import path from 'node:path';
import type { Locations } from '../../claude/locations.js';
import { settingsFiles } from '../../claude/settings/layers.js';
import type { Setup } from '../../claude/setup.js';
import { decodeText } from '../../skill/encoding.js';
import { entriesOf, isInside, isLink, readBytes, realPath } from '../../system/files.js';
import { asObject, readJson } from '../../system/json.js';
import { projectSettingsFiles } from './projects.js';
import { filesNamedIn } from './scripts.js';

const MAX_TEXT_BYTES = 1024 * 1024;
const MAX_ENTRIES = 50_000;
const MAX_DEPTH = 4;
const MAX_SCRIPTS = 200;
/** A script also names logs and transcripts, which may mention any old folder. */
const SCRIPT_NAME = /^[^.]+$|\.((ba|z|fi)?sh|ps1|cmd|bat|py|rb|[cm]?[jt]s)$/;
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

/** A linked folder is entered too, since that is how dotfiles are kept. One in the cache is a mention in itself. */
function entriesBelow(folders: string[], pluginsRoot: string): string[] {
  const found: string[] = [];
  const entered = new Set<string>();
  const queue = folders.map((folder) => ({ folder, depth: 1 }));
  for (const { folder, depth } of queue) {
    const real = realPath(folder);
    if (entered.has(real) || isInside(real, realPath(pluginsRoot)) || found.length >= MAX_ENTRIES) continue;
    entered.add(real);
    for (const entry of entriesOf(folder)) {
      const inner = path.join(folder, entry.name);
      if (!entry.isDirectory()) found.push(inner);
      if (!entry.isFile() && depth < MAX_DEPTH && !/^(\.git|node_modules)$/.test(entry.name))
        queue.push({ folder: inner, depth: depth + 1 });
    }
  }
  return found;
}

/** The files that a configuration's commands name, such as a status line's script, and the scripts that those name. */
function scriptsIn(json: string, source: string, project: string, locations: Locations): string[] {
  const named = (text: string, file: string): string[] =>
    filesNamedIn(text, file, project, locations).filter((other) => !isInside(other, locations.pluginsRoot));
  const commands = json.replace(/\\(["\\n])/g, (_, mark: string) => (mark === 'n' ? '\n' : mark));
  const scripts = new Set(named(commands, source));
  for (const script of scripts)
    if (SCRIPT_NAME.test(path.basename(script)) && scripts.size < MAX_SCRIPTS)
      for (const other of named(textOf(script), script)) if (SCRIPT_NAME.test(path.basename(other))) scripts.add(other);
  return [...scripts];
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
    ...scriptsIn(text, source, project, locations).flatMap(mentionsAt),
  ];
  const claudeFolders = [config, ...projects.map((project) => path.join(project, '.claude'))];
  const own = claudeFolders.flatMap((folder) => OWN_FOLDERS.map((name) => path.join(folder, name)));
  const instructions = [...claudeFolders, ...projects].flatMap((folder) =>
    ['CLAUDE.md', 'CLAUDE.local.md'].map((name) => path.join(folder, name)),
  );
  const programs = [path.join(home, '.local', 'bin'), path.join(home, 'bin'), path.join(home, '.agents', 'skills')];
  return [
    ...settingsFiles(locations, []).flatMap(({ file }) => configured(file, cwd)),
    ...configured(userStateFile, cwd, serversIn(userStateFile)),
    ...projects.flatMap((project) =>
      [...projectSettingsFiles(project), path.join(project, '.mcp.json')].flatMap((file) => configured(file, project)),
    ),
    ...[...own, ...instructions, ...entriesBelow([...own, ...programs], pluginsRoot)].flatMap(mentionsAt),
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
