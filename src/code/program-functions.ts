// Decides when a program's own function is followed again, and follows those that nothing calls.
import { NOTHING, type Step, throughUnknown } from './flow.js';
import { type Closure, carriedBy, type Data } from './program-data.js';
import type { Recorder } from './program-recorder.js';
import type { FunctionNode } from './syntax-tree.js';

const MAX_CALL_DEPTH = 16;
/** In characters. A short function may only build a path or a command, so its arguments decide its result. */
const SHORT_FUNCTION = 200;
const TELLING_TEXT = /[/~]|^\.|^[A-Z][A-Z_]{3}|^[a-z][\w-]{1,20} -?\w|\.[a-z]{2,8}$/;

interface Summary {
  hasEffect: boolean;
  isRunning: boolean;
  result: Data;
  /** The steps that it took with made-up arguments. A real call replaces them. */
  trial?: Step[];
}

/** Amounts of work, in nodes of the tree. */
export interface Budget {
  spent: number;
  /** Up to here every call is followed. After it, only a call whose arguments can change what the function does. */
  free: number;
  /** After this, a function is followed only once, and the file counts as not read. */
  limit: number;
}

type Runner = (closure: Closure, args: Data[], self: Data | undefined) => Data;

function signatureOf(data: Data, depth: number): string {
  const carried =
    data.secrets.map(({ what }) => what).join() +
    (data.isDecoded ? '!' : '') +
    (data.fetchedFrom ?? data.channelTo ?? '');
  const text = data.text.length < 400 && TELLING_TEXT.test(data.text) ? data.text : '';
  const size = (data.items?.length ?? 0) + (data.fields?.size ?? 0);
  if (depth > 1 || size > 24 || (size === 0 && !data.rest)) return carried + text;
  const parts = [...(data.items ?? []), ...(data.fields?.values() ?? []), data.rest ?? NOTHING];
  return carried + text + parts.map((part) => signatureOf(part, depth + 1)).join('');
}

export class Functions {
  isOverBudget = false;
  private readonly summaries = new Map<FunctionNode, Summary>();
  private readonly defined = new Map<FunctionNode, Closure>();
  private readonly postponed: Parameters<Runner>[] = [];
  private readonly replaced = new Set<Step>();
  private readonly recorder: Recorder;
  private readonly budget: Budget;
  private readonly run: Runner;
  private depth = 0;

  constructor(recorder: Recorder, budget: Budget, run: Runner) {
    this.recorder = recorder;
    this.budget = budget;
    this.run = run;
  }

  define(closure: Closure): Data {
    if (!this.summaries.has(closure.node)) this.defined.set(closure.node, closure);
    return { text: '', secrets: NOTHING.secrets, closure };
  }

  call(closure: Closure, args: Data[], self?: Data): Data {
    const { node } = closure;
    const { spent, free, limit } = this.budget;
    const summary = this.summaries.get(node);
    if (summary?.isRunning) return summary.result;
    let signature: string | undefined;
    if (summary && spent > free) {
      const given = args.map((arg) => signatureOf(arg, 0)).join('');
      const isWorthIt =
        summary.hasEffect ||
        node.end - node.start < SHORT_FUNCTION ||
        (given !== '' && carriedBy(args).secrets.length > 0);
      signature = isWorthIt ? given + (self && summary.hasEffect ? signatureOf(self, 1) : '') : '';
      const known = signature === '' ? summary.result : closure.results?.get(signature);
      if (summary.hasEffect) this.recorder.effects++;
      if (known) return known;
      this.isOverBudget ||= spent > limit;
      if (this.isOverBudget) return throughUnknown(carriedBy(args));
    }
    if (this.depth >= MAX_CALL_DEPTH) {
      this.postponed.push([closure, args, self]);
      return throughUnknown(carriedBy(args));
    }
    const result = this.follow(closure, args, self);
    if (signature) closure.results = (closure.results ?? new Map()).set(signature, result);
    return result;
  }

  private follow(closure: Closure, args: Data[], self: Data | undefined): Data {
    const { node } = closure;
    const summary: Summary = this.summaries.get(node) ?? { hasEffect: false, isRunning: true, result: NOTHING };
    const effectsBefore = this.recorder.effects;
    this.summaries.set(node, summary);
    this.defined.delete(node);
    // Only the free work follows every inner call again, so only it can stand in for the trial.
    for (const step of this.budget.spent < this.budget.free ? (summary.trial ?? []) : [])
      if (step.sends) this.replaced.add(step);
    summary.trial = undefined;
    summary.isRunning = true;
    this.depth++;
    const result = this.run(closure, args, self);
    this.depth--;
    summary.isRunning = false;
    summary.hasEffect ||= this.recorder.effects > effectsBefore;
    // A result that came from the arguments says nothing of another call.
    if (args.every((arg) => signatureOf(arg, 0) === '')) summary.result = result;
    return result;
  }

  /** A function that nothing here calls may be called from another file, so it is followed with unknown arguments. */
  followTheRest(selfFor: (closure: Closure) => Data | undefined): void {
    const { steps } = this.recorder.flow;
    while (this.defined.size + this.postponed.length > 0) {
      for (const call of this.postponed.splice(0)) this.call(...call);
      for (const closure of this.defined.values()) {
        const self = selfFor(closure);
        if (!this.defined.has(closure.node)) continue;
        const before = steps.length;
        this.follow(closure, [], self);
        const summary = this.summaries.get(closure.node);
        if (summary && steps.length > before) summary.trial = steps.slice(before);
      }
    }
    if (this.replaced.size === 0) return;
    const kept = steps.splice(0).filter((step) => !this.replaced.has(step));
    for (const step of kept) steps.push(step);
  }
}
