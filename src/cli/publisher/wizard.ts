// Walks from wherever a skill stands to its release, one confirmed stage at a time.

import type { Run } from '../../changes/run.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import { asString, type JsonObject } from '../../system/json.js';
import { renderOutcome } from '../../views/publisher/plan.js';
import type { StatusRow } from '../../views/publisher/status.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import { printJson, withRun } from '../proposal.js';
import { carryOut } from './carry-out.js';
import { startedAt, typedIn } from './next-command.js';
import type { PublishOptions } from './options.js';
import { canAsk } from './questions.js';
import { PLANNERS } from './stages.js';
import { printRows, rowsFor, rowsIn } from './status.js';
import { findUnit, pathOf } from './targets.js';

/** The plugin that the operands stand for. Loose skills have none yet. */
async function startingRow(
  queries: string[],
  options: PublishOptions,
  context: Context,
): Promise<StatusRow | undefined> {
  if (queries.length > 1 || options.out !== undefined) return undefined;
  const rows = (await rowsFor(queries[0], options, context)).filter(({ plugin }) => plugin);
  if (rows.length <= 1) return rows[0];
  const [, unit] = await findUnit(
    options,
    queries[0] ? { ...context, cwd: realPath(pathOf(queries[0], context)) } : context,
  );
  return rows.find(({ plugin }) => plugin === unit.name);
}

/** The stage to run, unless what comes next is something that only the user can do. */
function stageFor(row: StatusRow | undefined): keyof typeof PLANNERS | undefined {
  if (!row) return 'scaffold';
  const { move, missing, next } = row;
  if (move !== 'commit' && move !== 'check') return move;
  const need = missing[0]?.message.replace(/^A/, 'a').replace(/\.$/, '');
  throw new InputError(
    move === 'commit' ? 'dirty-tree' : 'invalid-manifest',
    `First it needs ${need}. Run this again after: ${next}`,
  );
}

async function walk(queries: string[], options: PublishOptions, run: Run): Promise<number> {
  const { context } = run;
  let row = await startingRow(queries, options, context);
  const stages: JsonObject[] = [];
  if (row && !options.json) printRows([{ ...row, next: null }], options, context);

  // A stage that is asked for twice did not get anywhere, and would not the next time.
  for (let stage = stageFor(row); stage && !stages.some(({ command }) => command === stage); stage = stageFor(row)) {
    if (row && !options.json && !canAsk(options, context)) context.stdout.write('\n');
    const here = row ? { ...context, cwd: row.path } : context;
    const plan = await PLANNERS[stage](row ? [] : queries, { ...options, plugin: row?.plugin ?? options.plugin }, here);
    const { isDone, json } = await carryOut(plan, run);
    stages.push({ command: stage, ...json });
    if (!isDone) break;
    [row] = await rowsIn(
      row?.path ?? asString(plan.fields.path) ?? plan.root,
      { ...options, plugin: row?.plugin ?? asString(plan.fields.plugin) },
      context,
    );
    // The skills may have moved, and then the command as it was typed would not find them again.
    if (stage === 'scaffold' && row && options.move && !options.json)
      context.stdout.write(
        renderOutcome(
          [`From now on, use: ${startedAt('upskill', row.path, typedIn(options, context))} publish`],
          screenFor(context, context.stdout),
        ),
      );
  }

  const next = row?.next ?? null;
  if (options.json) printJson(run, { stages, stage: row?.stage ?? 'raw', next });
  else if (next) context.stdout.write(renderOutcome([`Next: ${next}`], screenFor(context, context.stdout)));
  return EXIT.done;
}

export function wizard(queries: string[], options: PublishOptions, context: Context): Promise<number> {
  return withRun(options, context, (run) => walk(queries, options, run));
}
