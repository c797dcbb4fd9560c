import path from 'node:path';
import { pluginServers } from '../../claude/plugins/runtime.js';
import { isFile } from '../../system/files.js';
import type { ParsedPlugin } from './parsed-plugin.js';

/** The command lines of a plugin's hooks and servers. `written` finds each in its file. */
export function pluginCommands({
  hookSources,
  subject,
  root = '',
  manifestFile,
}: ParsedPlugin): { file: string; runs: string; written: string; usesShell: boolean }[] {
  const hooks = hookSources.flatMap(({ file, hooks: inFile }) =>
    inFile
      .filter(({ type }) => type === 'command')
      .map(({ runs, event, usesShell }) => ({ file, runs, written: usesShell ? runs : event, usesShell })),
  );
  const servers = pluginServers(subject.plugin, []).map(({ kind, name, runs }) => {
    const standard = path.join(root, `.${kind}.json`);
    return { file: isFile(standard) ? standard : manifestFile, runs, written: name, usesShell: false };
  });
  return [...hooks, ...servers];
}
