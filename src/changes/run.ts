// One run of a command that writes: show each plan, ask, and apply it under the lock.

import { locate } from '../claude/locations.js';
import type { Folders } from '../claude/plugins/installs.js';
import { readSetup } from '../claude/setup.js';
import { onAbort, unbroken } from '../system/abort.js';
import type { Context } from '../system/context.js';
import { errorMessage, InputError, StepError } from '../system/errors.js';
import type { JsonObject } from '../system/json.js';
import { applySteps, type Performer } from './apply.js';
import { type ApprovalFlags, isApproved, showPlan } from './approval.js';
import { REPLACED } from './journal.js';
import { withLock } from './lock.js';
import { type Change, type Plan, pathsOf } from './plan.js';
import { recover } from './recovery.js';
import { pruneSnapshots } from './retention.js';
import { type Effect, type Invocation, newRunId, RunLog } from './run-log.js';
import { snapshotStore } from './snapshots.js';
import { writableStore } from './store-location.js';
import { takeBack } from './take-back.js';
import { ChangedMeanwhile, type Transaction } from './transaction.js';

const PRESENTATION_FLAGS = ['-y', '--yes', '--dry-run', '--json', '--debug', '--diff'];

/** `-C` goes too: the invocation has the folder that it led to. */
function withoutPresentation(args: string[]): string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const isLeftOut = (arg: string, at: number): boolean =>
    PRESENTATION_FLAGS.includes(arg) || arg.startsWith('-C') || args[at - 1] === '-C';
  return args.filter((arg, at) => at >= end || !isLeftOut(arg, at));
}

export interface Proposal<Action = never> {
  text: string;
  /** Absent only for a plan that changes nothing but upskill's own marks. */
  question?: string;
  plan: Plan<Action>;
  /** The plan as JSON, for the error when there is nobody to ask. */
  details?: JsonObject;
  perform?: Performer<Action>;
  /** With this, a change that fails does not stop the others. It has been taken back by then. */
  onFailure?(change: Change<Action>, error: InputError | StepError): void;
  /** The error for a file that has changed since the plan, where a command has one of its own. */
  staleError?(message: string): Error;
}

/** A change failed, and so did taking it back. */
export class TakeBackFailed extends StepError {
  readonly failure: unknown;
  readonly obstacle: string;

  constructor(failure: unknown, obstacle: string) {
    const code = failure instanceof StepError || failure instanceof InputError ? failure.code : 'write-failed';
    super(code, `${errorMessage(failure)} What was done before that could not be taken back: ${obstacle}`);
    this.failure = failure;
    this.obstacle = obstacle;
  }
}

export class Run {
  readonly flags: ApprovalFlags;
  readonly context: Context;
  /** Every path in the plans that were proposed. */
  readonly paths = new Set<string>();
  /** A run that finishes a killed one has that one's id. */
  id = newRunId();
  private readonly folders: Folders;
  private readonly invocation: Invocation;
  private readonly warn: (text: string) => void;
  private log?: RunLog;
  /** While a change is under way, and while the lock is let go after it. */
  private isUnfinished = false;
  private hasPruned = false;

  private constructor(flags: ApprovalFlags, context: Context, warn: (text: string) => void) {
    const { pluginsRoot } = readSetup(context).locations;
    const args = withoutPresentation(context.args ?? []);
    this.flags = flags;
    this.context = context;
    this.warn = warn;
    this.folders = { config: locate(context, context.env).config, pluginsRoot };
    this.invocation = { args, cwd: context.cwd, pluginsRoot };
  }

  /** `command` must plan only inside this, since what a killed run left is taken back first. */
  static async around<T>(
    flags: ApprovalFlags,
    context: Context,
    warn: (text: string) => void,
    command: (run: Run) => Promise<T>,
  ): Promise<T> {
    const run = new Run(flags, context, warn);
    const withdraw = onAbort(() => run.end());
    try {
      await run.recoverEarlierRuns();
      return await command(run);
    } finally {
      withdraw();
      run.end();
    }
  }

  private async recoverEarlierRuns(): Promise<void> {
    const logs = RunLog.abandonedIn(writableStore(this.folders.config, this.context, false), (file, id) =>
      this.warn(
        `An earlier run was cut short, and its log is damaged or from a newer upskill. Your files may lie in a folder named .upskill-draft-${id} beside their place. Once you have looked, delete ${file}`,
      ),
    );
    for (const log of logs) {
      if (!(await recover(log, this.invocation, this.flags, this.transactionFor(log)))) continue;
      this.log?.close();
      [this.log, this.id] = [log, log.id];
    }
  }

  /** The log goes last, after the lock: until then, the same command would not do its work a second time. */
  private end(): void {
    if (this.isUnfinished) this.log?.abandon();
    else this.log?.close();
  }

  private transactionFor(log: RunLog): Transaction {
    return {
      context: this.context,
      folders: { ...this.folders, pluginsRoot: log.invocation.pluginsRoot },
      store: log.store,
      runId: log.id,
      recorded: new Set(),
      note(effect: Effect) {
        if (effect.effect !== 'step-done' || (log.effects.at(-1) ?? effect).effect !== 'step-done') log.note(effect);
      },
      checkpoint: () => log.keepFirst(0),
      warn: this.warn,
    };
  }

  private async applyChange<Action>(change: Change<Action>, store: string, perform?: Performer<Action>): Promise<void> {
    this.log ??= RunLog.start(store, this.id, this.invocation);
    const { log } = this;
    log.keepFirst(0);
    const transaction = this.transactionFor(log);
    this.isUnfinished = true;
    try {
      await applySteps(change, transaction, perform);
      const hasCopies = log.effects.some(({ effect }) => effect === 'recorded');
      if (hasCopies && store !== snapshotStore(this.folders.config))
        this.warn(`${this.folders.config} is read-only, so the copy of what was replaced is in ${store}.`);
    } catch (error) {
      const changed = await takeBack(log, 0, transaction).catch((obstacle) => {
        log.abandon();
        [this.log, this.id] = [undefined, newRunId()];
        throw new TakeBackFailed(error, errorMessage(obstacle));
      });
      const isExplained = changed === undefined || (error instanceof ChangedMeanwhile && error.path === changed);
      throw isExplained ? error : new TakeBackFailed(error, `${changed} has changed meanwhile.`);
    } finally {
      this.isUnfinished = false;
    }
  }

  private prune(store: string): void {
    try {
      if (!this.hasPruned) pruneSnapshots(store, this.context.now());
      this.hasPruned = true;
    } catch (error) {
      // The change itself is made, and the next run prunes again.
      if (!(error instanceof StepError)) throw error;
    }
  }

  private async apply<Action>({ plan, perform, onFailure, staleError }: Proposal<Action>): Promise<void> {
    const { config } = this.folders;
    const needsRecords = plan.flat().some((step) => step.type === 'record' && step.record.reason !== REPLACED);
    const store = this.log?.store ?? (needsRecords ? snapshotStore(config) : writableStore(config, this.context, true));
    await withLock(store, async () => {
      for (const change of plan) {
        const work = (): Promise<void> => this.applyChange(change, store, perform);
        const isInterruptible = change.every((step) => step.type === 'feature' && step.isInterruptible);
        try {
          await (isInterruptible ? work() : unbroken(work));
        } catch (error) {
          if (error instanceof ChangedMeanwhile && staleError) throw staleError(error.message);
          if (!onFailure || !(error instanceof InputError || error instanceof StepError)) throw error;
          onFailure(change, error);
        }
      }
      this.prune(store);
      this.isUnfinished = true;
    });
    this.isUnfinished = false;
  }

  /** Shows a plan without asking about it. */
  show({ text, plan }: Pick<Proposal<unknown>, 'text' | 'plan'>): void {
    for (const target of pathsOf(plan)) this.paths.add(target);
    showPlan(text, this.flags, this.context);
  }

  /** Resolves to whether the plan was approved. An empty one is only shown. */
  async propose<Action = never>(proposal: Proposal<Action>): Promise<boolean> {
    const { question, plan, details } = proposal;
    // What was applied before is final, however long this question stays open.
    this.log?.keepFirst(0);
    this.show(proposal);
    if (plan.flat().length === 0 || this.flags.dryRun) return false;
    const json = { ...details, paths: pathsOf(plan) };
    if (question !== undefined && !(await isApproved(question, this.flags, this.context, json))) return false;
    await this.apply(proposal);
    return true;
  }
}
