import path from 'node:path';
import { serverEntries } from '../../claude/plugins/runtime.js';
import { isFile, isFolder, isInside, realPath } from '../../system/files.js';
import { matchesOf } from '../../system/pattern.js';
import { walk } from '../contents/walk.js';
import { pluginCommands } from './hook-commands.js';
import { type OwnText, readTexts } from './own-texts.js';
import type { ParsedPlugin } from './parsed-plugin.js';

const PROGRAM_FOLDERS = ['hooks', 'bin'];
const OWN_FILE = /CLAUDE_PLUGIN_ROOT\}?["']?\/([\w./@-]{1,200})/;

const read = new WeakMap<ParsedPlugin, OwnText[]>();

function usedFiles(parsed: ParsedPlugin, root: string): string[] {
  const { subject, manifestFile, hookSources, agents } = parsed;
  const servers = (['mcp', 'lsp'] as const).flatMap((kind) => serverEntries(subject.plugin, kind, []));
  const isOwn = (target: string): boolean => isInside(realPath(target), realPath(root));
  const folders = PROGRAM_FOLDERS.map((name) => path.join(root, name))
    .filter(isFolder)
    .filter(isOwn);
  const files = [
    manifestFile,
    path.join(root, '.mcp.json'),
    ...[...hookSources, ...servers].map(({ file }) => file),
    ...agents.map((agent) => agent.path),
    ...pluginCommands(parsed).flatMap(({ runs }) =>
      matchesOf(OWN_FILE, runs).map(([, name = '']) => path.join(root, name)),
    ),
    ...folders.flatMap((folder) => walk(folder, root).files),
  ];
  return [...new Set(files)].filter(
    (file) => isFile(file) && isOwn(file) && !subject.covered.some((other) => file === other || isInside(file, other)),
  );
}

/** A plugin's configuration, agents and programs. The rest of its repository plays no part in a session. */
export function pluginTexts(parsed: ParsedPlugin): OwnText[] {
  const texts = read.get(parsed) ?? (parsed.root ? readTexts(usedFiles(parsed, parsed.root)) : []);
  read.set(parsed, texts);
  return texts;
}
