import { sentencesOf } from '../../../text/outline.js';
import { phraseFinder, phraseTest } from '../../../text/phrases.js';
import { roleAt } from '../../../text/roles.js';
import { MAX_SENTENCE_LENGTH, wordsOf } from '../../../text/words.js';
import type { CuratorRule } from '../rule.js';

const findAlways = phraseFinder([[true, '^ always, you|must|should|and|then|optional|optionally always']]);
const isOptional = phraseTest(`=optionally, ^ =optional, =optional ;, is|are|the =optional, nice to have, if desired,
  if you|they like|want|wish, if the user want|wish|like`);
const isAChoice = phraseTest(
  `always also? commit|push|deploy|publish {object}, always also? open … browser|pr, always also? open … pull request,
  always also? add|include|append|generate|create|offer|suggest … {extra}, always end with … {extra},
  always also? send|post … slack|email`,
  {
    object: '$, the|your|all|and|to|it',
    extra: 'emoji|joke|diagram|chart|badge|screenshot|readme|pdf, follow up, fun fact',
  },
);
const isLimited = phraseTest('=ask|confirm|before|if|unless');

function faultIn(sentence: string, heading: string): string | undefined {
  const words = wordsOf(sentence.slice(0, MAX_SENTENCE_LENGTH));
  const [always] = findAlways(words);
  if (!always || ['ban', 'sample'].includes(roleAt(words, always.end - 1))) return undefined;
  if (isOptional(words) || isOptional(wordsOf(heading))) return 'This is both "always" and optional.';
  return isAChoice(words) && !isLimited(words)
    ? 'This says "always" of something that users would want to choose.'
    : undefined;
}

export const alwaysOnOptional: CuratorRule = {
  id: 'always-on-optional',
  group: 'quality',
  severity: 'low',
  summary: '"Always" is put on something that is optional',
  why: 'Claude takes "always" at its word. On a step that the skill calls optional, or that users would want to choose, it does work that nobody asked for.',
  spares: '"Always" on a safeguard, such as running the tests.',
  fix: 'Say when to do it, or let the user choose.',
  inSkill: ({ passages }) =>
    passages
      .filter(({ kind, text }) => kind === 'paragraph' && /\balways\b/i.test(text))
      .flatMap((passage) =>
        sentencesOf(passage).flatMap(({ text, line }) => {
          const message = faultIn(text, passage.headings.at(-1) ?? '');
          return message ? { line, evidence: text, message } : [];
        }),
      ),
};
