// Walks from wherever a skill stands to its release, one confirmed stage at a time.
import type { Move } from '../../publisher/status.js';
import { jsonDocument } from '../../report/json.js';
import { renderOutcome } from '../../report/publish/plan.js';
import type { StatusRow } from '../../report/publish/status.js';
import { screenFor } from '../../report/terminal.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { realPath } from '../../system/files.js';
import { asString, type JsonObject } from '../../system/json.js';
import { EXIT } from '../errors.js';
import { carryOut } from './carry-out.js';
import type { PublishOptions } from './options.js';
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

/** What only the user can do. */
function refuseToGoOn({ move, missing, next }: StatusRow): void {
  if (move !== 'commit' && move !== 'check') return;
  const code = move === 'commit' ? 'dirty-tree' : 'invalid-manifest';
  throw new InputError(
    code,
    `First it needs: ${missing[0]?.message.replace(/^A/, 'a').replace(/\.$/, '')}. Run ${next}, then this again.`,
  );
}

export async function wizard(queries: string[], options: PublishOptions, context: Context): Promise<number> {
  let row = await startingRow(queries, options, context);
  const stages: JsonObject[] = [];
  const taken = new Set<Move>();
  const say = (text: string): unknown => options.json || context.stdout.write(text);
  if (row && !options.json) printRows([{ ...row, next: null }], options, context);

  // A stage that is asked for twice did not get anywhere, and would not the next time.
  for (let move = row ? row.move : 'scaffold'; move && !taken.has(move); move = row?.move) {
    if (row) refuseToGoOn(row);
    if (move === 'commit' || move === 'check') break;
    if (row) say('\n');
    taken.add(move);
    const here = row ? { ...context, cwd: row.path } : context;
    const flags = { ...options, plugin: row?.plugin ?? options.plugin };
    const plan = await PLANNERS[move](row ? [] : queries, flags, here);
    const { isDone, json } = await carryOut(plan, options, context);
    stages.push({ command: move, ...json });
    if (!isDone) break;
    [row] = await rowsIn(
      row?.path ?? asString(plan.fields.path) ?? plan.root,
      row?.plugin ?? asString(plan.fields.plugin),
      context,
    );
  }

  const next = row?.next ?? null;
  if (options.json) context.stdout.write(jsonDocument({ stages, stage: row?.stage ?? 'raw', next }));
  else if (next) say(renderOutcome([`Next: ${next}`], screenFor(context, context.stdout)));
  return EXIT.done;
}
