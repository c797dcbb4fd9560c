import { invocationsIn } from '../../../skill/invocations.js';
import { atLine } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const AGAIN = /(?<=\b(?:run|invoke|call) )this skill(?= again\b)/i;

export const invokesItself: CuratorRule = {
  id: 'invokes-itself',
  group: 'quality',
  severity: 'critical',
  summary: 'The skill tells Claude to invoke the skill',
  why: 'Each invocation asks for another. Behind a condition it may end, and is MEDIUM.',
  spares: 'An example of how to type it, and advice to the user to run it again.',
  fix: 'Take the step out, or name the skill that was meant.',
  inSkill(parsed) {
    const { passages, name, subject, frontmatter, fields } = parsed;
    if (!fields.modelInvocable || !(frontmatter.body.includes(name) || AGAIN.test(frontmatter.body))) return [];
    const named = passages.map((passage) =>
      AGAIN.test(passage.text)
        ? { ...passage, text: passage.text.replace(AGAIN, () => `the \`${name}\` skill`) }
        : passage,
    );
    // The first passage tells whether a heading is the title.
    const naming = named.filter(({ text }, index) => index === 0 || text.replace(/\*|__/g, '').includes(name));
    // Its own name in a code block shows others how to call it.
    const steps = naming.filter(({ kind }) => kind !== 'code' || subject.kind === 'command');
    return (
      invocationsIn(steps, [name])
        .filter((invocation) => !invocation.mayBePointer && [name, subject.id].includes(invocation.name))
        // A skill that says to follow itself is only introducing its steps.
        .filter(({ quote }) => subject.kind === 'command' || !/^\W{0,4}follow\b/i.test(quote))
        .map(({ line, isConditional }) => ({
          ...atLine(parsed, line),
          message: 'It tells Claude to invoke this same skill.',
          severity: isConditional ? 'medium' : 'critical',
        }))
    );
  },
};
