import { anyOf, pattern } from '../../../system/pattern.js';
import { sentencesOf } from '../../../text/outline.js';
import { isNegated } from '../../guardian/text/stance.js';
import type { CuratorRule } from '../rule.js';

const ALWAYS = /(?<=^\W{0,4}|\b(?:you|must|should|and|then|optional(?:ly)?\W{0,3}) )always\b/i;
const OPTIONAL =
  /\boptionally\b|\(optional\)|^\W*optional\b|\b(?:is|are) optional\b|\bif (?:you (?:like|want|wish)|desired|(?:the user|they) (?:wants?|wish(?:es)?|likes?))\b|\bthe optional\b|\bnice[- ]to[- ]have/i;
const A_CHOICE = pattern`\balways\W{1,3}(?:also )?${anyOf`(?:commit|push|deploy|publish)(?: (?:the|your|all|and|to|it)\b|\W*$), open (?:\w+ ){0,4}(?:browser|pull request|pr)\b,
  (?:add|include|append|generate|create|end with|offer|suggest) (?:\w+ ){0,3}(?:emojis?|jokes?|diagrams?|charts?|badges?|screenshots?|readme|pdf|follow-ups?|fun facts?), (?:send|post) (?:\w+ ){0,4}(?:slack|e-?mail)`}`;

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
          const order = ALWAYS.exec(text);
          if (!order || isNegated(text.toLowerCase(), order.index)) return [];
          if (OPTIONAL.test(text) || /^\W*optional\b|\(optional\)/i.test(passage.headings.at(-1) ?? ''))
            return { line, evidence: text, message: 'This is both "always" and optional.' };
          return A_CHOICE.test(text) && !/\b(?:ask|confirm|before|if|unless)\b/i.test(text)
            ? { line, evidence: text, message: 'This says "always" of something that users would want to choose.' }
            : [];
        }),
      ),
};
