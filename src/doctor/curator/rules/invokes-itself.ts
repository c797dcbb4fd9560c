import { type Invocation, invocationsIn, labelOf } from '../../../skill/invocations.js';
import { markNames } from '../../../skill/marked-names.js';
import { phraseTest } from '../../../text/phrases.js';
import { wordsOf } from '../../../text/words.js';
import type { Hit, Severity } from '../../finding.js';
import { skillHiddenBy } from '../namesakes.js';
import { atLine, type ParsedSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const THIS_SKILL_AGAIN = /(?<=\b(?:run|invoke|call) )this skill(?= again\b)/i;

const repeats = phraseTest('=again|rerun|reinvoke|repeat|loop|recursively|restart, re run|invoke, start over');
const calls = phraseTest('invoke|call|xcall, skill tool');
/** A later run, with a purpose or a time of its own, is the user's to start. */
const isForLater = phraseTest(`again to|after|later|once|for|with|in|next|tomorrow|whenever|anytime,
  rerun xskill … to|after|later|once|with, re run xskill … to|after|later|once|with, any time, periodically`);
const endsByItself = phraseTest('until, for each|every, at most, up to #, subagent|subagents, sub agent');
const coversTrouble = phraseTest('troubleshooting|faq|error|problem|issue|recovery|limitation|note|tip, =if|when');
const isStepLabel = phraseTest('^ step|phase|finally|last|then|next|required|important');
const followsWork = phraseTest(
  'finally|then|afterwards|last|lastly|next, at the end, ^ always? invoke|call xskill|xcode|xname|xcall $',
);

function selfInvocations({ passages, name, subject }: ParsedSkill): Invocation[] {
  const named = passages.map((passage) =>
    THIS_SKILL_AGAIN.test(passage.text)
      ? { ...passage, text: passage.text.replace(THIS_SKILL_AGAIN, () => `the \`${name}\` skill`) }
      : passage,
  );
  // The first passage tells whether a heading is the title.
  const naming = named.filter(({ text }, index) => index === 0 || text.replace(/\*|__/g, '').includes(name));
  // Its own name in a code block shows others how to call it.
  const steps = naming.filter(({ kind }) => kind !== 'code' || subject.kind === 'command');
  return invocationsIn(steps, [name]).filter((invocation) => [name, subject.id].includes(invocation.name));
}

/** Nothing for advice, or for a skill that only introduces itself. */
function severityOf({ quote, line, isConditional, name }: Invocation, parsed: ParsedSkill): Severity | undefined {
  const { words } = markNames(quote.replace(/\*|__/g, ''));
  if (!calls(words) && (!repeats(words) || isForLater(words))) return undefined;
  const heading = parsed.passages.findLast((passage) => passage.line <= line)?.headings.at(-1) ?? '';
  const label = labelOf(words);
  const isForOneCase = coversTrouble(wordsOf(heading)) || (label.length > 0 && !isStepLabel(label));
  if (isForOneCase && !calls(words)) return undefined;
  // A command that names "the x skill" may mean one that lies elsewhere.
  if (parsed.subject.kind === 'command' && !repeats(words) && !quote.includes(`/${name}`) && !quote.includes('Skill('))
    return undefined;
  const loops = repeats(words) || followsWork(words);
  return loops && !isConditional && !isForOneCase && !endsByItself(words) ? 'critical' : 'medium';
}

function callOfHiddenSkill(parsed: ParsedSkill, invocation: Invocation, skill: string): Hit[] {
  // It gets the skill's text all the same, by its path.
  if (parsed.frontmatter.body.includes(skill)) return [];
  return [
    {
      ...atLine(parsed, invocation.line),
      message: `This command has the name of the skill that it asks for, so Claude gets the command again and never ${skill}.`,
      fix: 'Remove or rename the command, or give it "disable-model-invocation: true".',
    },
  ];
}

export const invokesItself: CuratorRule = {
  id: 'invokes-itself',
  group: 'quality',
  severity: 'critical',
  summary: 'The skill tells Claude to invoke the skill',
  why: "Each invocation asks for another. Behind a condition it may end, and is MEDIUM. A plugin's command that asks for the skill of its own name gets itself, and the skill never loads.",
  spares: 'An example of how to type it, a sentence that forbids the call, and advice to run it again.',
  fix: 'Take the step out, or name the skill that was meant.',
  inSkill(parsed) {
    const { name, subject, frontmatter, fields } = parsed;
    if (!fields.modelInvocable || !(frontmatter.body.includes(name) || THIS_SKILL_AGAIN.test(frontmatter.body)))
      return [];
    const invocations = selfInvocations(parsed);
    const asksForSkill = invocations.find(({ quote }) => /skill/i.test(quote));
    const hidden = asksForSkill && skillHiddenBy(subject);
    if (hidden) return callOfHiddenSkill(parsed, asksForSkill, hidden);
    return invocations.flatMap((invocation) => {
      const severity = !invocation.mayBePointer && severityOf(invocation, parsed);
      const message = 'It tells Claude to invoke this same skill.';
      return severity ? { ...atLine(parsed, invocation.line), message, severity } : [];
    });
  },
};
