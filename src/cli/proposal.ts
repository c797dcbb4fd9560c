// The course of a command that changes something: show the plan, ask, apply, and say what came of it.

import type { Context } from '../system/context.js';
import type { JsonObject } from '../system/json.js';
import { jsonDocument } from '../views/json.js';
import { page } from '../views/layout.js';
import { say } from '../views/manager/words.js';
import { screenFor } from '../views/terminal.js';
import { isApproved } from './approval.js';
import type { ApprovalFlags, GlobalOptions } from './options.js';

export interface Proposal {
  text: string;
  /** Called again after the step, which may have changed what it tells. */
  json(): JsonObject;
  /** Absent when there is nothing to do. `apply` resolves to its closing words. */
  step?: { question: string; apply(): string | Promise<string> };
}

/** With `--json`, a plan is shown only to someone who is about to be asked. */
export function showPlan(text: string, options: GlobalOptions & ApprovalFlags, context: Context): void {
  if (!options.json) context.stdout.write(text);
  else if (context.confirm && !options.yes && !options.dryRun) context.stderr.write(text);
}

export async function propose(
  { text, json, step }: Proposal,
  options: GlobalOptions & ApprovalFlags,
  context: Context,
): Promise<void> {
  showPlan(text, options, context);
  const applied = step !== undefined && (await isApproved(step.question, options, context, json()));
  const closing = applied ? await step.apply() : 'Nothing was changed.';
  const screen = screenFor(context, context.stdout);
  if (options.json) context.stdout.write(jsonDocument({ applied, ...json() }));
  else if (step) context.stdout.write(`\n${page(closing.split('\n').flatMap((line) => say(line, screen)))}`);
}

export function warn(text: string | undefined, context: Context): void {
  if (text) context.stderr.write(page(say(text, screenFor(context, context.stderr), 'upskill: ')));
}
