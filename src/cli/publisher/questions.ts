// Questions for what the flags left out. They go to stderr, so that stdout holds only results.
import { isCancel, select, text } from '@clack/prompts';
import type { Context } from '../../system/context.js';
import { printable } from '../../views/terminal.js';
import { cancelled } from '../errors.js';
import type { ApprovalFlags } from '../options.js';

export function canAsk({ yes }: ApprovalFlags, { confirm }: Context): boolean {
  return confirm !== undefined && !yes;
}

/** Enter takes the suggestion. `whyNot` keeps the question open. */
export async function askText(
  message: string,
  suggestion: string | undefined,
  whyNot: (answer: string) => string | undefined = () => undefined,
): Promise<string> {
  const offered = suggestion && printable(suggestion);
  const meant = (typed: string | undefined): string => typed?.trim() || suggestion || '';
  const answer = await text({
    message,
    placeholder: offered,
    defaultValue: offered,
    validate: (typed) => (meant(typed) ? whyNot(meant(typed)) : 'This needs an answer.'),
    output: process.stderr,
  });
  if (isCancel(answer)) throw cancelled();
  return answer === offered ? meant('') : meant(answer);
}

export async function askChoice(
  message: string,
  choices: [value: string, label: string][],
  initialValue?: string,
): Promise<string> {
  const options = choices.map(([value, label]) => ({ value, label: printable(label) }));
  const answer = await select({ message, options, initialValue, maxItems: 12, output: process.stderr });
  if (isCancel(answer)) throw cancelled();
  return answer;
}
