import { readLibrary } from '../../claude/library.js';
import { editSettings, openSettings, type SettingsFile, valueAt } from '../../claude/settings/edit.js';
import type { SessionOptions } from '../../claude/setup.js';
import { groupBy } from '../../system/collections.js';
import type { Context } from '../../system/context.js';
import { upskillCommand } from '../commands.js';
import { hasLostDescription, readSession, type Session, tokensPerSession } from '../session.js';
import { type Choice, chooseTrim, type TrimRequest } from './choose.js';
import { type Edit, editForCut, editForRaise } from './cuts.js';
import { type Effect, effectOf, forecastEffect } from './forecast.js';
import { hasUsageRecords, skillsInUse } from './use.js';

/** `null` stands for a key that is not there. */
export interface Change {
  file: string;
  key: string[];
  before: unknown;
  after: unknown;
}

export interface Rewrite {
  before: SettingsFile;
  after: SettingsFile;
}

export interface Standing {
  tokens: number;
  budget: number;
  used: number;
  lostDescriptions: number;
  /** How many of those are in use. */
  lostInUse: number;
}

export interface Alternative extends Effect {
  command: string;
  cuts: number;
  raisesBudget: boolean;
}

export interface TrimPlan extends Effect, Pick<Choice, 'goal' | 'spared'> {
  model: string;
  hasUsageRecords: boolean;
  /** False when managed settings, or the size of the window, keep the goal out of reach. */
  meetsGoal: boolean;
  changes: Change[];
  before: Standing;
  after: Standing;
  /** The entries that Claude is sent afterwards, in order, Claude Code's own aside. */
  listing: string[];
  alternatives: Alternative[];
}

function rewriteOf(before: SettingsFile, edits: Edit[]): Rewrite {
  return { before, after: editSettings(before, edits) };
}

function standingOf(session: Session, { keep = [] }: TrimRequest): Standing {
  const { limit, used, lostDescriptions } = session.library.listing;
  const usedIds = new Set([...skillsInUse(session), ...keep].map(({ id }) => id));
  const lostInUse = session.skills.filter((skill) => hasLostDescription(skill) && usedIds.has(skill.id)).length;
  return { tokens: tokensPerSession(session), budget: limit, used, lostDescriptions, lostInUse };
}

function editsFor({ cuts, raise }: Choice, { library: { setup } }: Session): Edit[] {
  const edits = [...cuts.map((cut) => editForCut(cut, setup)), raise && editForRaise(raise, setup)];
  return edits.filter((edit) => edit !== undefined);
}

/** The plans that describe every skill, where they differ from the one chosen. */
function alternativesTo(chosen: Choice, session: Session, request: TrimRequest): Alternative[] {
  const seen = new Set(['[]', JSON.stringify(editsFor(chosen, session))]);
  const options: [string, TrimRequest][] = [
    [upskillCommand('trim --raise-budget', session), { raiseBudget: true }],
    [upskillCommand('trim --all', session), { all: true }],
  ];
  // These commands would be wrong without the names that were given.
  if (request.keep?.length || request.drop?.length) return [];
  return options.flatMap(([command, option]) => {
    const choice = chooseTrim(session, option);
    const edits = JSON.stringify(editsFor(choice, session));
    if (seen.has(edits)) return [];
    seen.add(edits);
    const effect = forecastEffect(session, choice.cuts, choice.raise);
    return { command, cuts: choice.cuts.length, raisesBudget: choice.raise !== undefined, ...effect };
  });
}

/** Writes nothing. What it promises comes from reading the edited settings through the whole loader. */
export async function planTrim(
  session: Session,
  request: TrimRequest,
  context: Context,
  options: SessionOptions,
): Promise<{ plan: TrimPlan; rewrites: Rewrite[] }> {
  const choice = chooseTrim(session, request);
  const byFile = [...groupBy(editsFor(choice, session), ({ file }) => file)].map(([file, edits]) => ({
    edits,
    rewrite: rewriteOf(openSettings(file), edits),
  }));
  const rewrites = byFile.map(({ rewrite }) => rewrite);
  const proposed = new Map(rewrites.map(({ after }) => [after.path, after.content]));
  const next =
    rewrites.length === 0 ? session : await readSession(readLibrary(context, { ...options, proposed }), session.now);
  const after = standingOf(next, request);
  const plan: TrimPlan = {
    model: session.library.listing.model,
    goal: choice.goal,
    meetsGoal: { none: 0, used: after.lostInUse, all: after.lostDescriptions }[choice.goal] === 0,
    hasUsageRecords: hasUsageRecords(session),
    changes: byFile.flatMap(({ edits, rewrite }) =>
      edits.map(({ file, key, value }) => ({
        file,
        key,
        before: valueAt(rewrite.before.content, key) ?? null,
        after: value,
      })),
    ),
    before: standingOf(session, request),
    after,
    ...effectOf(session, next),
    listing: next.skills.flatMap(({ entry }) => entry ?? []),
    spared: choice.spared,
    alternatives: alternativesTo(choice, session, request),
  };
  return { plan, rewrites };
}
