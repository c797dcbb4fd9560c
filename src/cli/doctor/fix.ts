import path from 'node:path';
import { isApproved, mayApply } from '../../changes/approval.js';
import type { Run } from '../../changes/run.js';
import { readSnapshots, snapshotStore } from '../../changes/snapshots.js';
import { type Library, readLibrary } from '../../claude/library.js';
import { expandHome, locate } from '../../claude/locations.js';
import { whyNotFixable } from '../../doctor/fix/fixable.js';
import { repairsOf } from '../../doctor/fix/plan.js';
import { References } from '../../doctor/fix/references.js';
import type { Planned, Repair, RepairKind, Skipped } from '../../doctor/fix/repair.js';
import { stepsOfRepair } from '../../doctor/fix/steps.js';
import { planUndo } from '../../doctor/fix/undo.js';
import type { Subject } from '../../doctor/subject.js';
import { resolveTargets } from '../../doctor/targets/resolve.js';
import type { Context } from '../../system/context.js';
import { InputError } from '../../system/errors.js';
import { isInside } from '../../system/files.js';
import type { JsonObject } from '../../system/json.js';
import { shellCommand } from '../../system/shell-command.js';
import { count } from '../../system/text.js';
import { repairJson, repairLines, skippedLines } from '../../views/doctor/fix.js';
import { page, say } from '../../views/layout.js';
import { screenFor } from '../../views/terminal.js';
import { EXIT } from '../errors.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { NOTHING_CHANGED, printJson, withRun } from '../proposal.js';
import { warn } from '../warning.js';
import { resolverFor } from './doctor-parts.js';

export interface FixOptions extends GlobalOptions, ApprovalFlags {
  only?: RepairKind[];
  undo?: boolean;
}

/** What a run has offered, and how each went. */
interface Outcome {
  offered: { repair: Repair; applied: boolean }[];
  skipped: Skipped[];
}

function jsonOf({ offered, skipped }: Outcome): JsonObject {
  return {
    repairs: offered.map(({ repair, applied }) => repairJson(repair, applied)),
    skipped: skipped.map(({ subject, reason }) => ({ id: subject, reason })),
  };
}

function pathsOf(targets: string[], { cwd, home }: Context): string[] {
  return targets.map((target) => path.resolve(cwd, expandHome(target, home)));
}

function textOf(repair: Repair, context: Context): string {
  return `${page(repairLines(repair, screenFor(context, context.stdout)))}\n`;
}

function finish(run: Run, outcome: Outcome, closing: string): void {
  const screen = screenFor(run.context, run.context.stdout);
  if (run.flags.json) printJson(run, jsonOf(outcome));
  else run.context.stdout.write(page(skippedLines(outcome.skipped, screen), say(closing, screen)));
}

async function fixableSubjects(
  targets: string[],
  library: Library,
  outcome: Outcome,
  context: Context,
): Promise<Subject[]> {
  const { subjects } = await resolveTargets(targets, resolverFor(library, context));
  const obstacles = subjects.map((subject) => ({ subject, reason: whyNotFixable(subject, library.setup.locations) }));
  const fixable = obstacles.filter(({ reason }) => !reason).map(({ subject }) => subject);
  const refused =
    targets.length === 0
      ? []
      : obstacles.flatMap(({ subject, reason }) => (reason ? { subject: subject.id, reason } : []));
  if (refused[0] && fixable.length === 0)
    throw new InputError('not-yours', `${refused[0].subject} was left alone. ${refused[0].reason}`);
  outcome.skipped.push(...refused);
  return fixable;
}

async function repair(targets: string[], options: FixOptions, run: Run): Promise<number> {
  const { context } = run;
  const library = readLibrary(context);
  const outcome: Outcome = { offered: [], skipped: [] };
  const isPreview = !mayApply(options, context);
  let hasFailed = false;

  /** Whether the next repair may build on this one. */
  async function offer(planned: Planned): Promise<boolean> {
    if (!('change' in planned)) outcome.skipped.push(planned);
    if (!('change' in planned) || (options.only && !options.only.includes(planned.kind))) return false;
    const proposal = { text: textOf(planned, context), plan: [stepsOfRepair(planned, run.id)] };
    let isFailed = false;
    const onFailure = (_: unknown, { message }: Error): void => {
      outcome.skipped.push({ subject: planned.subject, reason: message });
      [isFailed, hasFailed] = [true, true];
    };
    if (isPreview) run.show(proposal);
    const applied =
      !isPreview && (await run.propose({ ...proposal, question: 'Apply this change?', onFailure })) && !isFailed;
    outcome.offered.push({ repair: planned, applied });
    return applied || isPreview;
  }

  const request = { cwd: context.cwd, targets, paths: pathsOf(targets, context) };
  const planning = { library, request, references: new References(library.setup.locations) };
  for (const subject of await fixableSubjects(targets, library, outcome, context)) {
    const repairs = repairsOf(subject, planning);
    for (let next = repairs.next(); !next.done; ) next = repairs.next(await offer(next.value));
  }
  const [offered, applied] = [outcome.offered.length, outcome.offered.filter((entry) => entry.applied).length];
  // With nobody to ask, this refuses, now that all has been shown.
  if (offered > 0 && isPreview) await isApproved('', options, context, jsonOf(outcome));
  if (offered === 0)
    finish(run, outcome, `Nothing that fix can repair. For the rest, run: ${shellCommand('upskill doctor')}`);
  else if (isPreview) finish(run, outcome, `${count(offered, 'repair')} planned. ${NOTHING_CHANGED}`);
  else if (applied === 0) finish(run, outcome, NOTHING_CHANGED);
  else
    finish(
      run,
      outcome,
      `Applied ${applied} of ${count(offered, 'repair')}. To take back: ${shellCommand('upskill fix --undo')}`,
    );
  return hasFailed ? EXIT.failed : EXIT.done;
}

async function undo(targets: string[], options: FixOptions, run: Run): Promise<number> {
  const { context } = run;
  if (options.only) throw new InputError('usage', '--undo takes back a whole run, so it has no use for --only.');
  const store = snapshotStore(locate(context, context.env).config);
  const { snapshots, skipped } = readSnapshots(store);
  for (const problem of skipped) warn(`${problem} It was passed over.`, context);
  const folders = pathsOf(targets, context);
  const undos = planUndo(
    store,
    snapshots,
    (made) =>
      targets.length === 0 ||
      targets.includes(made.subject) ||
      folders.some((folder) => isInside(made.path, folder) || isInside(made.to, folder)),
  );
  const outcomeOf = (applied: boolean): Outcome => ({
    offered: undos.map((repair) => ({ repair, applied })),
    skipped: [],
  });
  const amount = count(undos.length, 'repair');
  const applied = await run.propose({
    text: undos.map((planned) => textOf(planned, context)).join(''),
    question: `Undo ${amount}?`,
    plan: [undos.flatMap(({ steps }) => steps)],
    details: jsonOf(outcomeOf(false)),
  });
  finish(
    run,
    outcomeOf(applied),
    undos.length === 0 ? 'There is no fix to undo.' : applied ? `Undid ${amount}.` : NOTHING_CHANGED,
  );
  return EXIT.done;
}

export function fix(targets: string[], options: FixOptions, context: Context): Promise<number> {
  return withRun(options, context, (run) => (options.undo ? undo : repair)(targets, options, run));
}
