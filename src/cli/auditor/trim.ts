import { readSession } from '../../auditor/session.js';
import { applyTrim, lastTrim } from '../../auditor/trim/history.js';
import { planTrim } from '../../auditor/trim/plan.js';
import { applyUndo, planUndo } from '../../auditor/trim/undo.js';
import { readLibrary } from '../../claude/library.js';
import { locate } from '../../claude/locations.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import type { JsonObject } from '../../system/json.js';
import { paragraph, viewFor } from '../../views/auditor/parts.js';
import { renderTrimPlan, renderUndoPlan } from '../../views/auditor/trim.js';
import { jsonDocument } from '../../views/json.js';
import { isApproved } from '../approval.js';
import { EXIT } from '../errors.js';
import { type ApprovalFlags, type GlobalOptions, type SessionFlags, sessionOptions } from '../options.js';
import { cutsToMake, skillsToKeep } from './trim-names.js';

export interface TrimOptions extends GlobalOptions, SessionFlags, ApprovalFlags {
  all?: boolean;
  raiseBudget?: boolean;
  keep?: string[];
  drop?: string[];
  undo?: boolean;
}

interface Proposal {
  text: string;
  json: JsonObject;
  /** Absent when there is nothing to do. */
  step?: { question: string; apply(): void; done: string };
}

async function showAndApply({ text, json, step }: Proposal, options: TrimOptions, context: Context): Promise<void> {
  const willAsk = step && context.confirm && !options.yes && !options.dryRun;
  if (!options.json) context.stdout.write(text);
  else if (willAsk) context.stderr.write(text);
  const applied = step !== undefined && (await isApproved(step.question, options, context, json));
  if (applied) step.apply();
  if (options.json) context.stdout.write(jsonDocument({ applied, ...json }));
  else if (step) {
    const outcome = paragraph(applied ? step.done : 'Nothing was changed.', viewFor(context));
    context.stdout.write(`\n${outcome.join('\n')}\n`);
  }
}

/** The folder that the user's settings were read from. `env` in those settings cannot move it. */
function configFolder(context: Context): string {
  return locate(context, context.env).config;
}

async function undo(options: TrimOptions, context: Context): Promise<number> {
  const config = configFolder(context);
  const { trim: past, skipped } = lastTrim(config);
  const view = viewFor(context);
  for (const note of skipped) context.stderr.write(`${paragraph(`Skipped: ${note}`, view, 'upskill: ').join('\n')}\n`);
  if (!past) throw new InputError('nothing-to-undo', 'There is no trim to undo.');
  const { plan, rewrites } = planUndo(config, past);
  const isLeft = plan.changes.length > 0;
  const step = {
    question: isLeft ? 'Undo it?' : 'Mark it as undone?',
    apply: () => applyUndo(config, past, rewrites, context.now()),
    done: isLeft ? 'Undone. It takes effect in your next Claude Code session.' : 'Marked as undone.',
  };
  await showAndApply({ text: renderUndoPlan(plan, view), json: { ...plan }, step }, options, context);
  return EXIT.done;
}

export async function trim(options: TrimOptions, context: Context): Promise<number> {
  if (options.undo) return undo(options, context);
  const flags = sessionOptions(options, context);
  const library = readLibrary(context, flags);
  const session = await readSession(library, context.now());
  const keep = skillsToKeep(options.keep ?? [], session);
  const drop = cutsToMake(options.drop ?? [], keep, session);
  const request = { all: options.all, raiseBudget: options.raiseBudget, keep, drop };
  const { plan, rewrites } = await planTrim(session, request, context, flags);
  const step = {
    question: 'Apply these changes?',
    apply: () => applyTrim(configFolder(context), plan.changes, rewrites, context.now()),
    done: 'Applied. It takes effect in your next Claude Code session. To take it back: upskill trim --undo',
  };
  const { problems } = library;
  const proposal = { text: renderTrimPlan(plan, problems, viewFor(context)), json: { ...plan, problems } };
  await showAndApply({ ...proposal, step: rewrites.length > 0 ? step : undefined }, options, context);
  return plan.meetsGoal ? EXIT.done : EXIT.failed;
}
