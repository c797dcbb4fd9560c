import path from 'node:path';
import { uniqueBy } from '../../../system/collections.js';
import { inspect, isFile } from '../../../system/files.js';
import type { Hit } from '../../finding.js';
import { pluginCommands } from '../hook-commands.js';
import { atJson } from '../parsed-plugin.js';
import type { CuratorRule } from '../rule.js';

const OWN_SCRIPT = /(^["']?)?\$\{?CLAUDE_PLUGIN_ROOT\}?["']?\/([\w./@-]{1,200})(?![\w./@*$-])/;
const SCRIPT_NAME = /\.(?:(?:ba|z)?sh|py|[mc]?[jt]s|rb|ps1|cmd|jar)$/;
/** It checks for the file, or has something to fall back on. */
const GUARDED = /(?:\[|\btest) (?:! )?-[efx] |\|\| (?!true|exit|:)/;
const INSTALLED = /(?:^|\/)(?:node_modules|\.?venv)\//;
const BUILT = /(?:^|\/)(?:dist|build|target|out)\//;
const RELATIVE_SCRIPT =
  /^(?:(?:(?:ba)?sh|python3?|node) )?["']?((?:\.\/)?[\w-]{1,60}(?:\/[\w.-]{1,60}){0,6}\.(?:sh|py|[mc]?js))\b/;

function faultIn(command: string, root: string): Hit | undefined {
  const relative = RELATIVE_SCRIPT.exec(command)?.[1];
  if (relative && isFile(path.join(root, relative)))
    return {
      message: `${relative} is looked for in the user's project, not in the plugin.`,
      fix: `Write "\${CLAUDE_PLUGIN_ROOT}/${path.posix.normalize(relative)}".`,
    };
  if (relative?.startsWith('./'))
    return {
      message: `${relative} is not in the plugin, and is looked for in the user's project.`,
      severity: 'medium',
    };
  const [, isProgram, name] = OWN_SCRIPT.exec(command) ?? [];
  if (name === undefined || INSTALLED.test(name) || GUARDED.test(command)) return undefined;
  const stats = inspect(path.join(root, name));
  if (!stats.ok) {
    // Any other path may be one that the command writes, such as a log.
    if (isProgram === undefined && !SCRIPT_NAME.test(name)) return undefined;
    return BUILT.test(name)
      ? { message: `${name} is not in the plugin, so the command fails until something builds it.`, severity: 'high' }
      : { message: `${name} is not in the plugin, so the command fails each time.` };
  }
  const cannotStart = isProgram !== undefined && path.sep === '/' && (stats.value.mode & 0o111) === 0;
  return cannotStart
    ? {
        message: `${name} is not executable, so the command fails each time.`,
        fix: 'Give it the executable bit, and commit that.',
      }
    : undefined;
}

export const hookScriptMissing: CuratorRule = {
  id: 'hook-script-missing',
  group: 'plugin',
  severity: 'critical',
  summary: 'A hook or server calls a script that cannot run',
  why: "The script is not in the plugin, is not executable, or is named by a relative path, which Claude Code resolves in the user's project. `claude plugin validate` says nothing of these.",
  spares: 'A script that the command first checks for. Build output that is not committed is HIGH.',
  fix: 'Add the script, and call it as "${CLAUDE_PLUGIN_ROOT}/path".',
  inPlugin: (parsed) =>
    uniqueBy(
      pluginCommands(parsed).flatMap(({ file, runs, written }) => {
        const fault = faultIn(runs, parsed.root ?? '');
        return fault ? { ...atJson(file, written), ...fault } : [];
      }),
      ({ message }) => message,
    ),
};
