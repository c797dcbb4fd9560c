import { confirm, isCancel } from '@clack/prompts';
import { cancelled } from './errors.js';

/** Asks on stderr, so that stdout holds only results. The answer starts at "No". */
export async function askInTerminal(message: string): Promise<boolean> {
  const answer = await confirm({ message, initialValue: false, output: process.stderr });
  if (isCancel(answer)) throw cancelled();
  return answer;
}
