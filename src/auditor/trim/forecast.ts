// A quick answer to "what if", for weighing options. A chosen plan is then read through the whole loader.
import { writeListing } from '../../claude/listing/listing.js';
import type { Setup } from '../../claude/setup.js';
import type { Skill } from '../../claude/skill.js';
import { hasLostDescription, type Session, tokensPerSession } from '../session.js';
import { BUDGET_VARIABLE, type Cut, type Raise } from './cuts.js';

function withRaise(setup: Setup, raise: Raise | undefined): Setup {
  if (!raise) return setup;
  if ('characters' in raise) return { ...setup, env: { ...setup.env, [BUDGET_VARIABLE]: String(raise.characters) } };
  const layer = { scope: 'local' as const, file: '', values: { skillListingBudgetFraction: raise.fraction } };
  return { ...setup, settings: { ...setup.settings, layers: [...setup.settings.layers, layer] } };
}

export function forecast(session: Session, cuts: Cut[], raise?: Raise): Session {
  const disabled = new Set(cuts.flatMap((cut) => ('plugin' in cut ? cut.plugin : [])));
  const overrides = new Map(cuts.flatMap((cut) => ('skill' in cut ? [[cut.skill, cut.override] as const] : [])));
  const skills = session.skills.flatMap((skill): Skill | [] => {
    const override = overrides.get(skill);
    if (override === 'name-only') return { ...skill, status: override, reason: null, losses: [] };
    if (override || (skill.plugin && disabled.has(skill.plugin))) return [];
    return { ...skill, ...(hasLostDescription(skill) && { status: 'listed', reason: null }), losses: [] };
  });
  const listing = writeListing(skills, withRaise(session.library.setup, raise), session.now);
  return {
    ...session,
    library: { ...session.library, listing },
    skills,
    agents: session.agents.filter(({ plugin }) => !plugin || !disabled.has(plugin)),
  };
}

export interface Effect {
  /** Tokens a session. It is negative where the freed room, or a larger budget, goes to descriptions. */
  saves: number;
  /** The skills that get their description back. */
  restored: string[];
}

export function effectOf(before: Session, after: Session): Effect {
  const wereCut = new Set(before.skills.filter(hasLostDescription).map(({ id }) => id));
  return {
    saves: tokensPerSession(before) - tokensPerSession(after),
    restored: after.skills.filter(({ id, status }) => status === 'listed' && wereCut.has(id)).map(({ id }) => id),
  };
}
