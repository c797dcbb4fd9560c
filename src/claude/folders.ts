import path from 'node:path';
import type { Environment } from '../system/context.js';

export function expandHome(target: string, home: string): string {
  return /^~($|[\\/])/.test(target) ? path.join(home, target.slice(1)) : target;
}

/** Where Claude Code keeps its own files. */
export function ownFolders(home: string, cwd: string, env: Environment): { config: string; pluginsRoot: string } {
  const config = env.CLAUDE_CONFIG_DIR ? path.resolve(cwd, env.CLAUDE_CONFIG_DIR) : path.join(home, '.claude');
  const moved = env.CLAUDE_CODE_PLUGIN_CACHE_DIR;
  return { config, pluginsRoot: moved ? path.resolve(cwd, expandHome(moved, home)) : path.join(config, 'plugins') };
}

/** The variables that move those folders may be relative. This is for a program that starts somewhere else. */
export function withFoldersResolved(home: string, cwd: string, env: Environment): Environment {
  const { config, pluginsRoot } = ownFolders(home, cwd, env);
  const resolved = Object.entries({ CLAUDE_CONFIG_DIR: config, CLAUDE_CODE_PLUGIN_CACHE_DIR: pluginsRoot });
  return { ...env, ...Object.fromEntries(resolved.filter(([name]) => env[name])) };
}
