import { wordSet } from '../../../system/pattern.js';
import { atField } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const FILLER =
  wordSet(`a an the this that it is my for of to with and or you your skill skills helper helpers helps help helpful useful tool tools utility
  utilities does do stuff things thing various misc general some tasks task work works claude assistant use used when needed new simple description test`);
const PLACEHOLDER =
  /^\W{0,3}(?:todo\W*[:\]]|todo$|tbd\b|fixme\b|lorem ipsum|(?:replace with|insert|add|your|enter) (?:a |the |skill )?description|description (?:goes )?here)/i;

export const noPurpose: CuratorRule = {
  id: 'no-purpose',
  group: 'quality',
  severity: 'high',
  summary: 'Nothing says what the skill is for',
  why: 'The description is a placeholder or repeats the name, so Claude cannot tell when it helps.',
  fix: 'Open the description with what the skill does, as in "Formats SQL files".',
  inSkill(parsed) {
    const { summary, name } = parsed;
    if (!summary || parsed.subject.kind !== 'skill' || /[^\p{sc=Latin}\P{L}]/u.test(summary)) return [];
    const nameWords = name.toLowerCase().split(/[^a-z\d]+/);
    const words = summary.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
    const telling = words.filter((word) => !FILLER.has(word));
    const saysNothing = telling.length === 0 || (words.length < 5 && telling.every((word) => nameWords.includes(word)));
    return saysNothing || PLACEHOLDER.test(summary)
      ? [{ ...atField(parsed, 'description'), message: 'The description does not say what the skill does.' }]
      : [];
  },
  praise: ({ summary, subject }) => summary !== undefined && subject.kind === 'skill' && 'it states its purpose',
};
