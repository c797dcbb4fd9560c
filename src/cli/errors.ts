import { InputError, StepError } from '../system/errors.js';
import { shellCommand } from '../system/shell-command.js';

export const EXIT = { done: 0, failed: 1, wrongUse: 2, interrupted: 130 } as const;

export function cancelled(): StepError {
  return new StepError('cancelled', 'Cancelled. Only what you had approved was changed.');
}

export function notFound(what: string, name: string, suggestions: string[], seeAll = 'upskill list'): InputError {
  const next =
    suggestions.length > 0 ? `Did you mean ${suggestions.join(', ')}?` : `See what there is: ${shellCommand(seeAll)}`;
  return new InputError('not-found', `No ${what} is named "${name}". ${next}`, { suggestions });
}
