// Skills that invoke one another in a ring.
import { type Invocation, invocationsIn } from '../skill/invocations.js';
import { groupBy } from '../system/collections.js';
import { excerpt } from '../system/text.js';
import type { Side } from './conflicts/position.js';
import { ringsAmong } from './linked.js';
import { passagesOf, type Subject, shortName } from './subject.js';

const MAX_NAMED_STEPS = 8;
const MAX_QUOTE_LENGTH = 240;

/** Where one skill invokes the next. */
export interface Step extends Side {
  invokes: string;
  isConditional: boolean;
}

export interface Cycle {
  /** The ring in order, and then any other skills that are tangled up with it. */
  ids: string[];
  message: string;
  steps: Step[];
  /** Some step hangs on a condition, so the ring may end by itself. */
  isConditional: boolean;
}

type Resolver = (name: string, caller: Subject) => Subject | undefined;

/** A bare name means a skill of the caller's own plugin, then an exact id, then the only skill so called. */
function resolverOf(skills: Subject[]): Resolver {
  const names = skills.flatMap((skill) =>
    [skill.id, skill.alias ?? skill.id].map((name) => ({ name: name.toLowerCase(), skill })),
  );
  const exact = groupBy(names, ({ name }) => name);
  const short = new Map(
    [...groupBy(names, ({ name }) => shortName(name))].map(([name, all]) => [
      name,
      new Set(all.map(({ skill }) => skill)),
    ]),
  );
  return (written, caller) => {
    const name = written.toLowerCase();
    const prefix = caller.id.slice(0, caller.id.lastIndexOf(':') + 1).toLowerCase();
    const named = exact.get(prefix + name) ?? exact.get(name);
    const candidates = short.get(name);
    const target = named?.[0].skill ?? (candidates?.size === 1 ? [...candidates][0] : undefined);
    // Claude cannot invoke a manual skill, so no ring passes through one.
    return target?.modelInvocable && target !== caller ? target : undefined;
  };
}

/** A name that resolves ends in a short name of some skill, which rules out nearly every word at once. */
function mentionedBy(skill: Subject, resolve: Resolver, shortNames: Set<string>): Subject[] {
  const written = skill.text.match(/[\p{L}\p{N}]+(?:[_:-]+[\p{L}\p{N}]+){0,20}/gu) ?? [];
  const names = new Set(written.filter((name) => shortNames.has(shortName(name.toLowerCase()))));
  return [...names].flatMap((name) => resolve(name, skill) ?? []);
}

function callsOf(skill: Subject, resolve: Resolver): Map<Subject, Invocation> {
  const calls = new Map<Subject, Invocation>();
  for (const invocation of invocationsIn(passagesOf(skill))) {
    const target = resolve(invocation.name, skill);
    const known = target && calls.get(target);
    const isFirmer = !known || known.mayBePointer || (known.isConditional && !invocation.mayBePointer);
    if (target && isFirmer) calls.set(target, invocation);
  }
  return calls;
}

/** Breadth first, so that the ring shown is the shortest through `start`. */
function shortestRing(start: Subject, members: Set<Subject>, calls: Map<Subject, Map<Subject, Invocation>>): Step[] {
  const reachedBy = new Map<Subject, { caller: Subject; invocation: Invocation }>();
  const queue = [start];
  for (const caller of queue) {
    for (const [target, invocation] of calls.get(caller) ?? []) {
      if (!members.has(target) || reachedBy.has(target)) continue;
      reachedBy.set(target, { caller, invocation });
      queue.push(target);
    }
  }
  const steps: Step[] = [];
  let target = start;
  for (let link = reachedBy.get(target); link; link = target === start ? undefined : reachedBy.get(target)) {
    const {
      caller,
      invocation: { line, quote, isConditional },
    } = link;
    steps.push({
      id: caller.id,
      file: caller.path,
      line,
      quote: excerpt(quote, MAX_QUOTE_LENGTH),
      invokes: target.id,
      isConditional,
    });
    target = caller;
  }
  return steps.reverse();
}

function cycleOf(steps: Step[], members: Subject[]): Cycle {
  const ring = steps.map(({ id }) => id);
  const shown = ring.length > MAX_NAMED_STEPS ? [...ring.slice(0, MAX_NAMED_STEPS), '…'] : ring;
  const isConditional = steps.some((step) => step.isConditional);
  const outcome = isConditional ? 'Only a condition ends the loop.' : 'Nothing ends the loop.';
  return {
    ids: [...new Set([...ring, ...members.map(({ id }) => id)])],
    message: `Each invokes the next: ${[...shown, ring[0]].join(' → ')}. ${outcome}`,
    steps,
    isConditional,
  };
}

/** One finding for each tangle. A skill that invokes only itself is the doctor's to report. */
export function findCycles(skills: Subject[]): Cycle[] {
  const resolve = resolverOf(skills);
  const shortNames = new Set(
    skills.flatMap(({ id, alias = id }) => [id, alias].map((name) => shortName(name.toLowerCase()))),
  );
  // Parsing is the costly part, and only skills that name one another in a ring need it.
  const suspects = ringsAmong(skills, (skill) => mentionedBy(skill, resolve, shortNames)).flat();
  const calls = new Map(suspects.map((skill) => [skill, callsOf(skill, resolve)]));
  return ringsAmong(suspects, (skill) => calls.get(skill)?.keys() ?? []).flatMap((ring) => {
    const members = new Set(ring);
    // Skills that only point to one another are a see-also list.
    const start = ring.find((skill) =>
      [...(calls.get(skill) ?? [])].some(([target, { mayBePointer }]) => members.has(target) && !mayBePointer),
    );
    return start ? cycleOf(shortestRing(start, members, calls), ring) : [];
  });
}
