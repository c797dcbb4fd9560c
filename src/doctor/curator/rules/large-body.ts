import { excerpt } from '../../../system/text.js';
import { isWrittenSkill, type ParsedSkill } from '../parsed-skill.js';
import type { CuratorRule } from '../rule.js';

const LARGE = 5000;
const HUGE = 15_000;
const WORTH_MOVING = 400;
const LOOKED_UP =
  /reference|example|template|troubleshoot|appendix|faq|api|pattern|advanced|schema|glossary|catalog|cheat/i;

const rounded = (tokens: number): string => (Math.round(tokens / 100) * 100).toLocaleString('en');

/** The three that gain most: large, and looked up rather than followed. */
function movableSections({
  passages,
  text,
  surroundings,
}: ParsedSkill): { title: string; line: number; tokens: number }[] {
  const lines = text.split('\n');
  const level = [1, 2, 3].find((depth) => passages.filter((passage) => passage.level === depth).length > 1);
  const headings = passages.filter((passage) => level !== undefined && passage.level === level);
  const gain = ({ title, tokens }: { title: string; tokens: number }): number =>
    tokens * (LOOKED_UP.test(title) ? 3 : 1);
  return headings
    .map(({ text: title, line }, index) => ({
      title,
      line,
      tokens: surroundings.countTokens(
        lines.slice(line - 1, (headings[index + 1]?.line ?? lines.length + 1) - 1).join('\n'),
      ),
    }))
    .filter(({ tokens }) => tokens >= WORTH_MOVING)
    .sort((a, b) => gain(b) - gain(a))
    .slice(0, 3);
}

export const largeBody: CuratorRule = {
  id: 'large-body',
  group: 'quality',
  severity: 'high',
  summary: 'The body costs many tokens each time it is used',
  why: 'The whole body enters the context on invocation, and stays. Reference files cost nothing until Claude opens them. Over 5,000 tokens is MEDIUM, and over 15,000 is HIGH. Counts are estimates.',
  fix: 'Move the sections that are only looked up into reference files, and link to them.',
  inSkill(parsed) {
    const { frontmatter, surroundings, bodyLine } = parsed;
    // No text has more tokens than bytes, so most bodies need no counting.
    const tokens = Buffer.byteLength(frontmatter.body) > LARGE ? surroundings.countTokens(frontmatter.body) : 0;
    if (tokens <= LARGE) return [];
    const movable = movableSections(parsed);
    const names = movable
      .map((section) => `"${excerpt(section.title, 40)}" (about ${rounded(section.tokens)})`)
      .join(', ');
    const message = `Its body costs about ${rounded(tokens)} tokens each time it is used.`;
    const fix = names ? `Move to reference files, and link to them: ${names}.` : undefined;
    return [
      {
        line: movable[0]?.line ?? bodyLine,
        evidence: movable[0]?.title,
        message,
        fix,
        severity: tokens > HUGE ? 'high' : 'medium',
      },
    ];
  },
  praise: (parsed) => isWrittenSkill(parsed) && 'its body is a modest size',
};
