import { once } from 'node:events';
import os from 'node:os';
import path from 'node:path';
import spawn from 'cross-spawn';
import { expandHome } from '../../claude/locations.js';
import { requireClaude } from '../../claude/run.js';
import { planCleaning, planTrial, prepareTrial, type Trial } from '../../publisher/trial.js';
import type { Context } from '../../system/context.js';
import { errorMessage, InputError, StepError } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import { shellCommand } from '../../system/shell-command.js';
import { jsonDocument } from '../../views/json.js';
import { renderTrial } from '../../views/publisher/plan.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import { stopWatchingSignals } from '../interrupt.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { withRun } from '../proposal.js';
import { warn } from '../warning.js';

const SIGNAL_EXIT_BASE = 128;

export interface TryOptions extends GlobalOptions, ApprovalFlags {
  clean?: boolean;
}

/** `--clean` is itself the approval, so there is no question. */
function clean(trial: Trial, options: TryOptions, context: Context): Promise<void> {
  return withRun(options, context, async (run) => {
    if (await run.propose({ text: '', plan: [planCleaning(trial)] }))
      warn(
        `A copy of the old configuration is kept, without its login. To put back a part, such as its skills folder: ${shellCommand('upskill rollback <path>')}`,
        context,
      );
  });
}

/** Exits as Claude Code does. */
export async function tryPlugin(
  given: string,
  claudeArgs: string[],
  options: TryOptions,
  context: Context,
): Promise<number> {
  // In `try -- -p hi`, the first operand is already claude's.
  const [folder, args] = given.startsWith('-') ? ['.', [given, ...claudeArgs]] : [given, claudeArgs];
  if (options.json && !options.dryRun)
    throw new InputError('usage', "The output is Claude Code's own, so --json needs --dry-run.");
  const trial = planTrial(realPath(path.resolve(context.cwd, expandHome(folder, context.home))), args, context);
  if (options.dryRun) {
    const { plugins, configFolder: configDir } = trial;
    const text = renderTrial(trial, screenFor(context, context.stdout), true);
    context.stdout.write(options.json ? jsonDocument({ plugins, configDir, args: trial.args }) : text);
    return EXIT.done;
  }
  const program = requireClaude(context);
  if (options.clean) await clean(trial, options, context);
  prepareTrial(trial, options.clean ?? false);
  context.stderr.write(renderTrial(trial, screenFor(context, context.stderr), false));
  const child = spawn(program, trial.args, { cwd: trial.cwd, env: trial.env, stdio: 'inherit' });
  // The terminal sends Ctrl-C to both, and it is Claude Code's to handle.
  const [stay, passOn] = [(): void => {}, (): boolean => child.kill()];
  process.on('SIGINT', stay).on('SIGTERM', passOn);
  stopWatchingSignals();
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
    return code ?? SIGNAL_EXIT_BASE + os.constants.signals[signal];
  } catch (error) {
    throw new StepError('claude-failed', `${program} cannot be started: ${errorMessage(error)}.`);
  } finally {
    process.off('SIGINT', stay).off('SIGTERM', passOn);
  }
}
