import type { Skill } from '../../claude/skill.js';

const MOVES = ['wrong-file-name', 'flat-file', 'category-folder', 'wrong-folder', 'other-agent-folder'];
const EDITS = [
  'utf-16',
  'bare-cr',
  'cut-by-comment',
  'prefix-swallowed',
  'description-not-text',
  'frontmatter-cut',
  'frontmatter-invalid',
  'field-misspelt',
];

/** Whether it is the user's own, and has a fault of a kind that `upskill fix` repairs. */
export function isRepairable({ source, reason, losses }: Skill): boolean {
  const isOwn = source === 'local' || source === 'project';
  return isOwn && (MOVES.includes(reason?.code ?? '') || losses.some(({ code }) => EDITS.includes(code)));
}
