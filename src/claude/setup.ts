import { isTrue } from '../skill/fields.js';
import type { Context, Environment } from '../system/context.js';
import { type Locations, locate } from './locations.js';
import { encodingProblems } from './problems.js';
import { sessionEnvironment } from './settings/environment.js';
import { type ProposedSettings, readSettings, type Settings } from './settings/layers.js';
import type { Problem } from './status.js';
import { readUserState, type UserState } from './user-state.js';

/** Claude Code's own flags that change which skills a session has. */
export interface SessionOptions {
  model?: string;
  /** Absolute paths, as given to `--add-dir`. */
  addedFolders?: string[];
  /** Read in place of the files, to foresee what a change does. */
  proposed?: ProposedSettings;
}

/** What a session knows before it looks for skills. */
export interface Setup {
  locations: Locations;
  settings: Settings;
  userState: UserState;
  env: Environment;
  model?: string;
  addedFolders: string[];
  /** Each reader adds the faults that it meets, and carries on. */
  problems: Problem[];
}

export function readSetup(context: Context, { model, addedFolders = [], proposed }: SessionOptions = {}): Setup {
  const atStart = locate(context, context.env);
  const settings = readSettings(atStart, addedFolders, proposed);
  const problems = [
    ...settings.voided.map(({ problem }) => problem),
    ...settings.layers.flatMap(({ file }) => encodingProblems(file, { readsUtf16: true })),
  ];
  const userState = readUserState(atStart, problems);
  const env = sessionEnvironment(context.env, userState.env, settings);
  return { locations: locate(context, env), settings, userState, env, model, addedFolders, problems };
}

export function isSwitchedOn({ env }: Setup, variable: string): boolean {
  return isTrue(env[variable]);
}

export const SIMPLE_MODE = 'CLAUDE_CODE_SIMPLE';

/** The variable, if any, that keeps all of the user's skills, agents and instructions out of the session. */
export function disablingMode(setup: Setup): string | undefined {
  return [SIMPLE_MODE, 'CLAUDE_CODE_SAFE_MODE'].find((variable) => isSwitchedOn(setup, variable));
}
