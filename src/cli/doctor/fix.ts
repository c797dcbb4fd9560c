import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { readSnapshots, snapshotStore } from '../../changes/snapshots.js';
import { type Library, readLibrary } from '../../claude/library.js';
import { expandHome, locate } from '../../claude/locations.js';
import { applyRepair } from '../../doctor/fix/apply.js';
import { whyNotFixable } from '../../doctor/fix/fixable.js';
import { repairsOf } from '../../doctor/fix/plan.js';
import type { Repair, RepairKind, Skipped } from '../../doctor/fix/repair.js';
import { planUndo } from '../../doctor/fix/undo.js';
import type { Subject } from '../../doctor/subject.js';
import { resolveTargets } from '../../doctor/targets/resolve.js';
import type { Context } from '../../system/context.js';
import { InputError, StepError } from '../../system/errors.js';
import { isInside } from '../../system/files.js';
import { count } from '../../system/text.js';
import { repairJson, repairLines, skippedLines } from '../../views/doctor/fix.js';
import { jsonDocument } from '../../views/json.js';
import { page, wrap } from '../../views/layout.js';
import { prose, screenFor } from '../../views/terminal.js';
import { isApproved } from '../approval.js';
import { EXIT } from '../errors.js';
import type { ApprovalFlags, GlobalOptions } from '../options.js';
import { resolverFor } from './doctor-parts.js';

export interface FixOptions extends GlobalOptions, ApprovalFlags {
  only?: RepairKind[];
  undo?: boolean;
}

/** What a run has offered, and how each went. */
class Outcome {
  readonly offered: { repair: Repair; applied: boolean }[] = [];
  readonly skipped: Skipped[] = [];
  hasFailed = false;
  private readonly options: FixOptions;
  private readonly context: Context;

  constructor(options: FixOptions, context: Context) {
    this.options = options;
    this.context = context;
  }

  get json(): Record<string, unknown> {
    return {
      repairs: this.offered.map(({ repair, applied }) => repairJson(repair, applied)),
      skipped: this.skipped.map(({ subject, reason }) => ({ id: subject, reason })),
    };
  }

  show(repair: Repair): { applied: boolean } {
    const { json, yes, dryRun } = this.options;
    // Someone who is asked must see the change, even when stdout is for JSON.
    const output = !json
      ? this.context.stdout
      : this.context.confirm && !yes && !dryRun
        ? this.context.stderr
        : undefined;
    output?.write(`${page(repairLines(repair, screenFor(this.context, output)))}\n`);
    const entry = { repair, applied: false };
    this.offered.push(entry);
    return entry;
  }

  finish(closing: string): number {
    const screen = screenFor(this.context, this.context.stdout);
    this.context.stdout.write(
      this.options.json ? jsonDocument(this.json) : page(skippedLines(this.skipped, screen), wrap(closing, screen)),
    );
    return this.hasFailed ? EXIT.failed : EXIT.done;
  }
}

function storeOf(context: Context): string {
  return snapshotStore(locate(context, context.env).config);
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

async function repair(targets: string[], options: FixOptions, context: Context): Promise<number> {
  const library = readLibrary(context);
  const outcome = new Outcome(options, context);
  const isPreview = options.dryRun || (!options.yes && !context.confirm);
  const details = { run: randomUUID() };

  async function offer(planned: Repair | Skipped): Promise<boolean> {
    if (!('change' in planned)) outcome.skipped.push(planned);
    if (!('change' in planned) || (options.only && !options.only.includes(planned.kind))) return false;
    const entry = outcome.show(planned);
    if (isPreview || !(await isApproved('Apply this change?', options, context))) return Boolean(isPreview);
    try {
      applyRepair(planned, { store: storeOf(context), reason: 'fix', now: context.now(), details });
      entry.applied = true;
    } catch (error) {
      if (!(error instanceof StepError)) throw error;
      outcome.skipped.push({ subject: planned.subject, reason: error.message });
      outcome.hasFailed = true;
    }
    return entry.applied;
  }

  for (const subject of await fixableSubjects(targets, library, outcome, context)) {
    const repairs = repairsOf(subject, library, targets.length > 0);
    for (let next = repairs.next(); !next.done; ) next = repairs.next(await offer(next.value));
  }
  const { length: offered } = outcome.offered;
  const applied = outcome.offered.filter((entry) => entry.applied).length;
  if (offered === 0) return outcome.finish('Nothing that fix can repair. For the rest, run: upskill doctor');
  if (isPreview) await isApproved('', options, context, outcome.json);
  if (isPreview) return outcome.finish(`${count(offered, 'repair')} planned. Nothing was changed.`);
  return outcome.finish(
    applied === 0
      ? 'Nothing was changed.'
      : `Applied ${applied} of ${count(offered, 'repair')}. To take back: upskill fix --undo`,
  );
}

async function undo(targets: string[], options: FixOptions, context: Context): Promise<number> {
  if (options.only) throw new InputError('usage', '--undo takes back a whole run, so it has no use for --only.');
  const store = storeOf(context);
  const { snapshots, skipped } = readSnapshots(store);
  for (const problem of skipped)
    context.stderr.write(`upskill: ${prose(`${problem} It was passed over.`, screenFor(context, context.stderr))}\n`);
  const folders = targets.map((target) => path.resolve(context.cwd, expandHome(target, context.home)));
  const undos = planUndo(
    store,
    snapshots,
    (made) =>
      targets.length === 0 ||
      targets.includes(made.subject) ||
      folders.some((folder) => isInside(made.path, folder) || isInside(made.to, folder)),
  );
  const outcome = new Outcome(options, context);
  if (undos.length === 0) return outcome.finish('There is no fix to undo.');
  const entries = undos.map((planned) => ({ planned, entry: outcome.show(planned) }));
  if (!(await isApproved(`Undo ${count(undos.length, 'repair')}?`, options, context, outcome.json)))
    return outcome.finish('Nothing was changed.');
  for (const { planned, entry } of entries) {
    applyRepair(planned, { store, reason: 'undo-fix', now: context.now(), details: { undoes: planned.undoes } });
    entry.applied = true;
  }
  return outcome.finish(`Undid ${count(undos.length, 'repair')}.`);
}

export function fix(targets: string[], options: FixOptions, context: Context): Promise<number> {
  return (options.undo ? undo : repair)(targets, options, context);
}
