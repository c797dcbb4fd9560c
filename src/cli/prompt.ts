import { confirm, isCancel } from '@clack/prompts';
import { StepError } from '../system/errors.js';

export function cancelled(): StepError {
  return new StepError('cancelled', 'Cancelled. Only what you had approved was changed.');
}

/** Asks on stderr, so that stdout holds only results. The answer starts at "No". */
export async function askInTerminal(message: string): Promise<boolean> {
  const answer = await confirm({ message, initialValue: false, output: process.stderr });
  if (isCancel(answer)) throw cancelled();
  return answer;
}
