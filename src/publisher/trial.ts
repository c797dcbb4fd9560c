// Claude Code with a plugin under work, in a configuration of its own.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { removeStep } from '../changes/file-plans.js';
import type { Change } from '../changes/plan.js';
import { hasManifest } from '../claude/plugins/manifest.js';
import { changing } from '../system/changing.js';
import type { Context, Environment } from '../system/context.js';
import { InputError } from '../system/errors.js';
import { entriesOf, isFolder, realPath } from '../system/files.js';
import { shellCommand } from '../system/shell-command.js';
import { projectAt, requireReadable } from './project.js';
import { kebabCase } from './scaffold/names.js';
import { holdsSkills } from './scaffold/site.js';

// Each of these would lead the session back to the real configuration, or make it a part of the one that started it.
const LEADS_BACK =
  /^(CLAUDE_CODE_PLUGIN_(CACHE|SEED)_DIR|CLAUDE_PLUGIN_(ROOT|DATA)|CLAUDE_ENV_FILE|CLAUDE_CODE_SESSION_ID|CLAUDECODE)$/;

/** Where Claude Code keeps a login or a key. These must not outlive `--clean` in the store. */
const HOLDS_LOGIN = /^(\.credentials\.json|\.claude\.json|backups$)/;

export interface Trial {
  plugins: string[];
  /** Kept between runs, so that one login is enough. */
  configFolder: string;
  args: string[];
  cwd: string;
  env: Environment;
}

/** The folder if it is a plugin, or else the plugins of its marketplace. */
function pluginsIn(folder: string): string[] {
  if (!isFolder(folder)) throw new InputError('bad-folder', `${folder} is not a folder. Give the folder of a plugin.`);
  const project = projectAt(folder);
  const isPlugin = hasManifest(folder) || holdsSkills(folder);
  const units = project.units.filter(({ root }) => !isPlugin || root === folder);
  requireReadable(isPlugin ? { root: folder, units } : project, units);
  if (isPlugin || units.length > 0) return isPlugin ? [folder] : [...new Set(units.map(({ root }) => root))];
  throw new InputError(
    'not-a-plugin',
    `${folder} has no plugin.json and no skills. To make a plugin: ${shellCommand('upskill publish scaffold')}`,
  );
}

export function planTrial(folder: string, claudeArgs: string[], { env, home, cwd }: Context): Trial {
  const plugins = pluginsIn(folder);
  const cache =
    env.XDG_CACHE_HOME && path.isAbsolute(env.XDG_CACHE_HOME) ? env.XDG_CACHE_HOME : path.join(home, '.cache');
  const id = createHash('sha256').update(folder).digest('hex').slice(0, 8);
  const configFolder = path.join(cache, 'upskill', 'try', `${kebabCase(path.basename(folder)).slice(0, 40)}-${id}`);
  const inherited = Object.entries(env).filter(([name]) => !LEADS_BACK.test(name));
  return {
    plugins,
    configFolder,
    args: [...plugins.map((plugin) => `--plugin-dir=${plugin}`), ...claudeArgs],
    // In the home folder, the real ~/.claude would be read, and written, as the project's.
    cwd: cwd === realPath(home) ? folder : cwd,
    env: { ...Object.fromEntries(inherited), CLAUDE_CONFIG_DIR: configFolder, DISABLE_AUTOUPDATER: '1' },
  };
}

/** A session may have written a skill there, so all but the login is removed with a copy. */
export function planCleaning({ configFolder }: Trial): Change {
  return entriesOf(configFolder)
    .filter(({ name }) => !HOLDS_LOGIN.test(name))
    .map(({ name }) => removeStep(path.join(configFolder, name)));
}

export function prepareTrial({ configFolder }: Trial, startsOver: boolean): void {
  changing(configFolder, () => {
    for (const { name } of startsOver ? entriesOf(configFolder) : [])
      if (HOLDS_LOGIN.test(name)) fs.rmSync(path.join(configFolder, name), { recursive: true, force: true });
    fs.mkdirSync(configFolder, { recursive: true, mode: 0o700 });
  });
}
