// Why a skill in the right place is still not offered in full.
import { nameSome } from '../system/text.js';
import type { Budget } from './listing/budget.js';
import type { DenyRule } from './settings/permissions.js';
import type { Skill } from './skill.js';
import type { Verdict } from './status.js';

export function switchedOffByMode(variable: string): Verdict {
  return {
    status: 'off',
    code: 'skills-disabled',
    message: `${variable} is set, so Claude Code does not load it.`,
    fix: `Unset ${variable} in your shell, and under "env" in your settings.`,
  };
}

export function blockedByPolicy(key: string, file: string): Verdict {
  return {
    status: 'off',
    code: 'blocked-by-policy',
    message: `${key} in ${file} forbids it (by Claude Code's docs; not measured).`,
    fix: 'Ask the administrator of this machine.',
  };
}

const OVERRIDE_EFFECTS = {
  off: { status: 'off', effect: 'so it does not load' },
  'user-invocable-only': { status: 'manual', effect: 'so Claude is not told of it' },
  'name-only': { status: 'name-only', effect: 'so Claude sees only its name' },
} as const;

export function overridden(value: keyof typeof OVERRIDE_EFFECTS, file: string): Verdict {
  const { status, effect } = OVERRIDE_EFFECTS[value];
  return {
    status,
    code: `override-${value}`,
    message: `skillOverrides in ${file} sets it to "${value}", ${effect}.`,
    fix: 'Set it to "on" there, or remove its line.',
  };
}

export function waitingForPaths(paths: string[]): Verdict {
  return {
    status: 'conditional',
    code: 'paths',
    message: `It loads only after Claude reads a file that matches ${nameSome(paths, 5)}.`,
    fix: 'To have it in every session, remove paths from its frontmatter.',
  };
}

export const MODEL_INVOCATION_DISABLED: Verdict = {
  status: 'manual',
  code: 'model-invocation-disabled',
  message: 'It has disable-model-invocation, so Claude is not told of it. It runs only when you type it.',
  fix: 'Type it as a command, or remove that line from its frontmatter.',
};

export const NO_DESCRIPTION: Verdict = {
  status: 'manual',
  code: 'no-description',
  message: 'Claude Code finds no description in it, and does not list a plugin skill that has none.',
  fix: 'Type it as a command, and ask its author to add a description.',
};

export function skillToolDenied({ rule, file }: DenyRule): Verdict {
  return {
    status: 'manual',
    code: 'skill-tool-denied',
    message: `permissions.deny in ${file} has "${rule}", so Claude is told of no skills at all.`,
    fix: 'Remove that rule.',
  };
}

export function callsDenied({ rule, file }: DenyRule): Verdict {
  return {
    status: 'listed',
    code: 'calls-denied',
    message: `Claude sees it, but permissions.deny in ${file} has "${rule}", so each call is refused.`,
    fix: 'Remove that rule.',
  };
}

export const NOT_USER_INVOCABLE: Verdict = {
  status: 'listed',
  code: 'not-user-invocable',
  message: 'Its user-invocable is not true, so only Claude can run it.',
  fix: 'To type it as a command, remove that line from its frontmatter.',
};

export const NAME_HAS_SPACE: Verdict = {
  status: 'listed',
  code: 'name-has-space',
  message: 'Its name has a space, so it cannot be typed as a command.',
  fix: 'Rename it without the space.',
};

export function unreachable(hidden: Verdict, untypable: Verdict): Verdict {
  const notListed =
    hidden.code === MODEL_INVOCATION_DISABLED.code
      ? 'It has disable-model-invocation, so Claude is not told of it.'
      : hidden.message;
  const notTyped =
    untypable.code === NOT_USER_INVOCABLE.code
      ? 'Its user-invocable is not true, so you cannot type it.'
      : untypable.message;
  return {
    status: 'off',
    code: 'unreachable',
    message: `Nobody can run it. ${notListed} ${notTyped}`,
    fix: untypable.fix,
  };
}

export function shadowedBy(winner: Skill): Verdict {
  return {
    status: 'shadowed',
    code: 'shadowed',
    message: `The ${winner.source} ${winner.kind} at ${winner.path} has the same name and comes first.`,
    fix: 'Rename or remove one of the two.',
  };
}

export function commandRunsAnother(winner: Skill): Verdict {
  return {
    status: 'listed',
    code: 'command-shadowed',
    message: `Claude is shown this description, but the name belongs to the ${winner.source} ${winner.kind} at ${winner.path}.`,
    fix: 'Rename or remove one of the two.',
  };
}

export function sameFileAs(first: Skill): Verdict {
  return {
    status: 'shadowed',
    code: 'same-file',
    message: `The same file already loads as ${first.id}, from ${first.path}, and a file loads only once.`,
    fix: 'Use that name, or remove the link that you do not need.',
  };
}

/** The change of settings that would let every description through. */
export function largerBudget({ wholeWindow }: Budget, wanted: number): string {
  if (wholeWindow === undefined) return `raise SLASH_COMMAND_TOOL_CHAR_BUDGET to ${wanted}`;
  const fraction = Math.floor((wanted / wholeWindow) * 1000 + 1) / 1000;
  // A fraction above 1 would void the settings file.
  return fraction > 1
    ? 'use a model with a larger window'
    : `set "skillListingBudgetFraction": ${fraction} in your settings`;
}

export function overBudget(budget: Budget, wanted: number): Verdict {
  return {
    status: 'name-only',
    code: 'over-budget',
    message: 'The listing is over its budget, so Claude sees only the name and has little reason to pick it.',
    fix: `Switch off skills or plugins that you do not use, or ${largerBudget(budget, wanted)}. The most used skills keep their descriptions first.`,
  };
}
