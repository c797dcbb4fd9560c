// The check that `outdated` and `update` start with.

import { type Install, readInstalls } from '../../claude/plugins/installs.js';
import { readSetup } from '../../claude/setup.js';
import type { Problem } from '../../claude/status.js';
import { Fetcher } from '../../git/fetcher.js';
import { checkPlugins } from '../../manager/updates/check.js';
import { type Checks, rememberChecks } from '../../manager/updates/remember.js';
import { checkableSkills } from '../../manager/updates/skills.js';
import type { Context } from '../../system/context.js';
import { InputError, StepError } from '../../system/errors.js';
import { Scratch } from '../../system/scratch.js';
import { updateState } from '../../system/state.js';
import { networkContext } from '../network.js';
import type { GlobalOptions } from '../options.js';
import { type Progress, progressIn } from '../progress.js';
import { warn } from '../warning.js';
import { type InstallFlags, installsNamed, type Managed, noSuchPlugin, withinFlags } from './managed.js';

export interface CheckOptions extends GlobalOptions, InstallFlags {
  /** In seconds. */
  timeout: number;
}

/** What was fetched is removed afterwards. */
export async function withRemotes<T>(
  { timeout }: CheckOptions,
  context: Context,
  action: (fetcher: Fetcher, progress: Progress) => Promise<T>,
): Promise<T> {
  const [scratch, progress] = [new Scratch(context), progressIn(context)];
  try {
    const fetcher = new Fetcher(scratch, networkContext(context, readSetup(context)), {
      timeoutMs: timeout * 1000,
      onProgress: (text) => progress.show(text, true),
    });
    return await action(fetcher, progress);
  } finally {
    progress.clear();
    scratch.remove();
  }
}

export async function runChecks(
  names: string[],
  options: CheckOptions,
  { library, folders }: Managed,
  fetcher: Fetcher,
): Promise<Checks & { problems: Problem[] }> {
  const all = readInstalls(folders);
  const problems: Problem[] = [];
  const checkable = options.scope || options.project !== undefined ? [] : checkableSkills(library, problems);
  const skills = checkable.filter(({ id }) => names.length === 0 || names.includes(id));
  const named = new Set(
    names.flatMap((name): Install[] => {
      const installs = installsNamed(name, all);
      if (installs.length === 0 && !skills.some(({ id }) => id === name)) throw noSuchPlugin(name, all, library);
      return installs;
    }),
  );
  const installs = withinFlags(names.length > 0 ? [...named] : all, options, fetcher.context);
  const [plugins, ofSkills] = await Promise.all([
    checkPlugins(installs, library.setup, fetcher),
    Promise.all(skills.map(({ check }) => check(fetcher))),
  ]);
  return { plugins, skills: ofSkills.flat(), problems };
}

/** The result is only a cache, so failing to keep it does not fail the command. */
export function remember(checks: Checks, { folders }: Managed, context: Context): void {
  try {
    const all = readInstalls(folders);
    warn(updateState(folders.config, (state) => rememberChecks(state, checks, all, context.now())).notice, context);
  } catch (error) {
    if (!(error instanceof InputError || error instanceof StepError)) throw error;
    warn(`The result was not saved for list and the nudge. ${error.message}`, context);
  }
}
