// What `update` will do with each install.
import { installUpdatedInstead } from '../../claude/plugins/installs.js';
import { commandFor } from '../../system/shell-command.js';
import { type Cause, causeOf, type PluginCheck } from './check.js';
import { newDependencies } from './dependencies.js';
import type { Offer } from './offer.js';
import { type Review, type Reviewer, reviewUpdate } from './review.js';

/** `ready` has been reviewed and not applied. `restored` was applied, did not match its review, and was taken back. */
export const OUTCOMES = ['updated', 'ready', 'held', 'restored', 'failed', 'pinned', 'skipped', 'current'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface Update {
  check: PluginCheck;
  outcome: Outcome;
  reason?: Cause;
  review?: Review;
}

export interface ReadyUpdate extends Update {
  check: PluginCheck & { offer: Offer };
  review: Review;
}

export interface Wishes {
  isPinned(id: string): boolean;
  allowsRisk(id: string): boolean;
}

export function isReady(update: Update): update is ReadyUpdate {
  return update.outcome === 'ready';
}

function holdFor({ findings, fault, dependencies }: Review, id: string): Cause | undefined {
  const anyway = `To take it anyway: ${commandFor('upskill update', id, '--allow-risk')}`;
  if (findings.some(({ severity }) => severity === 'red-flag'))
    return { code: 'red-flag', message: `It has a new RED FLAG. ${anyway}` };
  if (dependencies.some(({ obstacle }) => obstacle))
    return {
      code: 'unreviewed-dependency',
      message: `It would install a plugin that could not be reviewed. ${anyway}`,
    };
  return fault
    ? { code: 'would-not-load', message: `Claude Code would not load the new version. ${anyway}` }
    : undefined;
}

/** `reviewer` is asked for only if there is something to review. */
export async function planUpdate(
  check: PluginCheck,
  wishes: Wishes,
  reviewer: () => Promise<Reviewer>,
): Promise<Update> {
  const { install, state, offer, reason } = check;
  if (state === 'current') return { check, outcome: 'current', reason };
  if (wishes.isPinned(install.id)) {
    const message = `It is pinned. To let it update: ${commandFor('upskill unpin', install.id)}`;
    return { check, outcome: 'pinned', reason: { code: 'pinned', message } };
  }
  if (state !== 'outdated' || !offer) return { check, outcome: state === 'unreachable' ? 'failed' : 'skipped', reason };
  try {
    const tools = await reviewer();
    const first = installUpdatedInstead(install, tools.installs);
    if (first) {
      const message = `Claude Code updates only the first install in a repository, which is that of ${first.record.projectPath}.`;
      return { check, outcome: 'skipped', reason: { code: 'same-repository', message } };
    }
    const review = reviewUpdate(install, offer, await newDependencies(install, offer, tools.installs), tools);
    const hold = wishes.allowsRisk(install.id) ? undefined : holdFor(review, install.id);
    return { check, review, outcome: hold ? 'held' : 'ready', reason: hold };
  } catch (error) {
    return { check, outcome: 'failed', reason: causeOf(error) };
  }
}
