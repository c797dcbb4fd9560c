import type { Environment } from '../../system/context.js';
import type { JsonObject } from '../../system/json.js';
import type { Settings } from './layers.js';

const CLOSED_TO_PROJECTS = [
  'CLAUDE_CODE_SAFE_MODE',
  'CLAUDE_CODE_SIMPLE',
  'CLAUDE_CONFIG_DIR',
  'CLAUDE_CODE_PLUGIN_CACHE_DIR',
];

/** The shell's variables, overlaid with `env` from `.claude.json` and then from each settings layer. */
export function sessionEnvironment(shell: Environment, userStateEnv: JsonObject, { layers }: Settings): Environment {
  const env = { ...shell };
  const overlays = [{ scope: 'user', values: { env: userStateEnv } }, ...layers];
  for (const { scope, values } of overlays) {
    const isProject = scope === 'project' || scope === 'local';
    for (const [name, value] of Object.entries(values.env ?? {})) {
      if (typeof value !== 'object' && !(isProject && CLOSED_TO_PROJECTS.includes(name))) env[name] = String(value);
    }
  }
  return env;
}
