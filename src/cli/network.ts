import { networkEnvironment } from '../claude/settings/environment.js';
import type { Setup } from '../claude/setup.js';
import type { Context } from '../system/context.js';

/** The context for a fetch, which takes the route that Claude Code's own would. */
export function networkContext(context: Context, { userState, settings }: Setup): Context {
  return { ...context, env: networkEnvironment(context.env, userState.env, settings) };
}
