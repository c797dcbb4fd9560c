// Wires a command that writes to the one way of changing things, and prints what came of it.
import { Run } from '../changes/run.js';
import type { Context } from '../system/context.js';
import type { JsonObject } from '../system/json.js';
import { jsonDocument } from '../views/json.js';
import { page, say } from '../views/layout.js';
import { screenFor } from '../views/terminal.js';
import type { ApprovalFlags } from './options.js';
import { warn } from './warning.js';

export const NOTHING_CHANGED = 'Nothing was changed.';

/** A command that writes does all of its work inside this, its planning too. */
export function withRun<T>(flags: ApprovalFlags, context: Context, command: (run: Run) => Promise<T>): Promise<T> {
  return Run.around(flags, context, (text) => warn(text, context), command);
}

export function printJson({ context, paths }: Run, json: JsonObject): void {
  context.stdout.write(jsonDocument({ ...json, paths: [...paths] }));
}

/** Ends with the JSON object, or with the closing lines if there are any. */
export function conclude(run: Run, json: JsonObject, closing: string[]): void {
  const { flags, context } = run;
  const screen = screenFor(context, context.stdout);
  if (flags.json) printJson(run, json);
  else if (closing.length > 0) context.stdout.write(`\n${page(closing.flatMap((line) => say(line, screen)))}`);
}
