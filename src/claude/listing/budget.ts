import { own } from '../../system/json.js';
import {
  CHARACTERS_PER_TOKEN,
  CURRENT_MODELS,
  DEFAULT_BUDGET_FRACTION,
  DEFAULT_MODEL,
  MODEL_ALIASES,
  OLDER_MODELS,
  RETIRED_MODELS,
  WINDOW_TOKENS,
} from '../release.js';
import { setting } from '../settings/layers.js';
import { isSwitchedOn, type Setup } from '../setup.js';

export interface Budget {
  model: string;
  /** In display columns. */
  limit: number;
  /** The limit at a `skillListingBudgetFraction` of 1; absent when the variable sets the limit. */
  wholeWindow?: number;
}

const LARGE_WINDOW_SUFFIX = /\[1m\]$/i;

function resolveModel({ model, env, settings }: Setup): string {
  const chosen = (
    model ||
    env.ANTHROPIC_MODEL ||
    setting(settings, (values) => values.model)?.value ||
    'default'
  ).trim();
  const [suffix = ''] = LARGE_WINDOW_SUFFIX.exec(chosen) ?? [];
  const name = chosen.slice(0, chosen.length - suffix.length);
  if (name.toLowerCase() === 'default') {
    const opus = env.ANTHROPIC_DEFAULT_OPUS_MODEL;
    return env.ANTHROPIC_DEFAULT_MODEL || (opus ? `${opus.replace(LARGE_WINDOW_SUFFIX, '')}[1m]` : DEFAULT_MODEL);
  }
  const alias = own(MODEL_ALIASES, name.toLowerCase());
  if (alias) return (env[alias.variable] || alias.id) + suffix;
  return RETIRED_MODELS.test(name) ? DEFAULT_MODEL : chosen;
}

function numberIn(text: string | undefined): number | undefined {
  return Number(text?.replace(/(?<=\d)[,_](?=\d{3})/g, '')) || undefined;
}

function windowCharacters(model: string, setup: Setup): number {
  const isOlder = OLDER_MODELS.test(model.toLowerCase());
  const isKnown = isOlder || CURRENT_MODELS.test(model.toLowerCase());
  const allowsLarge = !isSwitchedOn(setup, 'CLAUDE_CODE_DISABLE_1M_CONTEXT');
  const asksForLarge = allowsLarge && LARGE_WINDOW_SUFFIX.test(model);
  const takesCustom = isSwitchedOn(setup, 'DISABLE_COMPACT') || (!isKnown && !asksForLarge);
  const custom = takesCustom ? numberIn(setup.env.CLAUDE_CODE_MAX_CONTEXT_TOKENS) : undefined;
  const standard = asksForLarge || (allowsLarge && !isOlder) ? WINDOW_TOKENS.large : WINDOW_TOKENS.small;
  return (
    (custom && custom > 0 ? custom : standard) * (isOlder ? CHARACTERS_PER_TOKEN.older : CHARACTERS_PER_TOKEN.current)
  );
}

export function listingBudget(setup: Setup): Budget {
  const model = resolveModel(setup);
  const fixed = numberIn(setup.env.SLASH_COMMAND_TOOL_CHAR_BUDGET);
  if (fixed !== undefined) return { model, limit: fixed };
  const fraction =
    setting(setup.settings, (values) => values.skillListingBudgetFraction)?.value ?? DEFAULT_BUDGET_FRACTION;
  const wholeWindow = windowCharacters(model, setup);
  return { model, limit: Math.max(1, Math.floor(wholeWindow * fraction)), wholeWindow };
}
