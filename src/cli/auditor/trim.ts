import { readSession } from '../../auditor/session.js';
import { lastTrim, trimSteps } from '../../auditor/trim/history.js';
import { planTrim } from '../../auditor/trim/plan.js';
import { planUndo } from '../../auditor/trim/undo.js';
import type { Run } from '../../changes/run.js';
import { readLibrary } from '../../claude/library.js';
import { locate } from '../../claude/locations.js';
import type { Context } from '../../system/context.js';
import { InputError, StepError } from '../../system/errors.js';
import { shellCommand } from '../../system/shell-command.js';
import { viewFor } from '../../views/auditor/parts.js';
import { renderTrimPlan, renderUndoPlan } from '../../views/auditor/trim.js';
import { EXIT } from '../errors.js';
import { type ApprovalFlags, type GlobalOptions, type SessionFlags, sessionOptions } from '../options.js';
import { conclude, NOTHING_CHANGED, withRun } from '../proposal.js';
import { warn } from '../warning.js';
import { cutsToMake, skillsToKeep } from './trim-names.js';

export interface TrimOptions extends GlobalOptions, SessionFlags, ApprovalFlags {
  all?: boolean;
  raiseBudget?: boolean;
  keep?: string[];
  drop?: string[];
  undo?: boolean;
}

const staleError = (message: string): Error => new StepError('settings-changed', message);

/** The folder that the user's settings were read from. `env` in those settings cannot move it. */
function configFolder(context: Context): string {
  return locate(context, context.env).config;
}

async function undo(run: Run): Promise<number> {
  const { context } = run;
  const config = configFolder(context);
  const { trim: past, skipped } = lastTrim(config);
  for (const note of skipped) warn(`Skipped: ${note}`, context);
  if (!past) throw new InputError('nothing-to-undo', 'There is no trim to undo.');
  const { plan, steps } = planUndo(config, past);
  const [question, done] =
    plan.changes.length > 0
      ? ['Undo it?', 'Undone. It takes effect in your next Claude Code session.']
      : ['Mark it as undone?', 'Marked as undone.'];
  const text = renderUndoPlan(plan, viewFor(context));
  const applied = await run.propose({ text, question, plan: [steps], details: { ...plan }, staleError });
  conclude(run, { applied, ...plan }, [applied ? done : NOTHING_CHANGED]);
  return EXIT.done;
}

async function trimSettings(options: TrimOptions, run: Run): Promise<number> {
  const { context } = run;
  const flags = sessionOptions(options, context);
  const library = readLibrary(context, flags);
  const session = await readSession(library, context.now());
  const keep = skillsToKeep(options.keep ?? [], session);
  const drop = cutsToMake(options.drop ?? [], keep, session);
  const request = { all: options.all, raiseBudget: options.raiseBudget, keep, drop };
  const { plan, rewrites } = await planTrim(session, request, context, flags);
  const { problems } = library;
  const applied = await run.propose({
    text: renderTrimPlan(plan, problems, viewFor(context)),
    question: 'Apply these changes?',
    plan: [trimSteps(configFolder(context), plan.changes, rewrites)],
    details: { ...plan, problems },
    staleError,
  });
  const done = `Applied. It takes effect in your next Claude Code session. To take it back: ${shellCommand('upskill trim --undo')}`;
  conclude(run, { applied, ...plan, problems }, rewrites.length > 0 ? [applied ? done : NOTHING_CHANGED] : []);
  return plan.meetsGoal ? EXIT.done : EXIT.failed;
}

export function trim(options: TrimOptions, context: Context): Promise<number> {
  return withRun(options, context, (run) => (options.undo ? undo(run) : trimSettings(options, run)));
}
