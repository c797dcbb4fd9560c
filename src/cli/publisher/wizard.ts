// Walks from wherever a skill stands to its release, one confirmed stage at a time.

import type { Run } from '../../changes/run.js';
import { readSnapshots } from '../../changes/snapshots.js';
import { writableStore } from '../../changes/store-location.js';
import { locate } from '../../claude/locations.js';
import { pluginMovedTo } from '../../publisher/scaffold/moved.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { isInside, realPath, resolvedPath } from '../../system/files.js';
import { asString, type JsonObject } from '../../system/json.js';
import { renderOutcome } from '../../views/publisher/plan.js';
import type { StatusRow } from '../../views/publisher/status.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import { printJson, withRun } from '../proposal.js';
import { carryOut } from './carry-out.js';
import type { PublishOptions } from './options.js';
import { canAsk } from './questions.js';
import { PLANNERS } from './stages.js';
import { printRows, rowsFor, rowsIn } from './status.js';
import { findSkills, findUnit, pathOf } from './targets.js';

function isFound(query: string, context: Context): boolean {
  try {
    return findSkills([query], context).length > 0;
  } catch (error) {
    if (error instanceof InputError) return error.code === 'ambiguous';
    throw error;
  }
}

/** The plugin into which an earlier run moved all of these skills. */
async function movedRow(queries: string[], options: PublishOptions, context: Context): Promise<StatusRow | undefined> {
  if (!options.move || queries.some((query) => isFound(query, context))) return undefined;
  const { snapshots } = readSnapshots(writableStore(locate(context, context.env).config, context, false));
  const [root, ...others] = queries.map((query) =>
    pluginMovedTo(query, resolvedPath(pathOf(query, context)), snapshots),
  );
  if (!root || others.some((other) => other !== root)) return undefined;
  if (options.out !== undefined && !isInside(realPath(root), realPath(pathOf(options.out, context)))) return undefined;
  return (await rowsIn(realPath(root), options, context))[0];
}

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
  let row = (await movedRow(queries, options, context)) ?? (await startingRow(queries, options, context));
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
  }

  const next = row?.next ?? null;
  if (options.json) printJson(run, { stages, stage: row?.stage ?? 'raw', next });
  else if (next) context.stdout.write(renderOutcome([`Next: ${next}`], screenFor(context, context.stdout)));
  return EXIT.done;
}

export function wizard(queries: string[], options: PublishOptions, context: Context): Promise<number> {
  return withRun(options, context, (run) => walk(queries, options, run));
}
