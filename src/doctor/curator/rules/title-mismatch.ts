import { excerpt } from '../../../system/text.js';
import type { CuratorRule } from '../rule.js';

const GENERIC = /^(?:instructions|overview|purpose|steps|usage|goal|task|role|context|workflow)$/i;

function wordsOf(text: string): string[] {
  return (
    text
      .slice(0, 300)
      .toLowerCase()
      .match(/[a-z\d]{2,}/g) ?? []
  );
}

export const titleMismatch: CuratorRule = {
  id: 'title-mismatch',
  group: 'quality',
  severity: 'low',
  summary: 'The title has nothing in common with the name',
  why: 'That is most often left over from the skill that it was copied from.',
  fix: 'Make the title and the name agree.',
  inSkill({ passages: [first], name, fields, subject }) {
    if (subject.kind !== 'skill' || first?.level !== 1 || /[^\p{sc=Latin}\P{L}]/u.test(first.text)) return [];
    const [titled, named] = [wordsOf(first.text), wordsOf(`${subject.id} ${fields.name ?? ''}`)];
    const initials = titled.map((word) => word[0]).join('');
    const isAlike =
      named.some((word) => initials.includes(word) || titled.join('').includes(word.slice(0, 4))) ||
      titled.some((word) => word.length > 2 && named.join('').includes(word.slice(0, 4)));
    return isAlike || named.length === 0 || GENERIC.test(first.text)
      ? []
      : [
          {
            line: first.line,
            evidence: `# ${first.text}`,
            message: `The title shares no word with the name, ${excerpt(name)}.`,
          },
        ];
  },
};
