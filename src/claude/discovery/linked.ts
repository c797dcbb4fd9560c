import { realPath } from '../../system/files.js';
import type { Found } from '../skill.js';

const CURED_BY_A_LINK = new Set([
  'above-repository',
  'below-working-folder',
  'category-folder',
  'config-dir-moved',
  'flat-file',
  'inside-claude-plugin',
  'other-agent-folder',
  'wrong-file-name',
  'wrong-folder',
]);

/** A misplaced file is no near miss when a link puts it in the right place, and it is one row however it is reached. */
export function withoutLinkedNearMisses(found: Found[]): Found[] {
  const isMisplaced = ({ verdict }: Found): boolean => verdict !== undefined && CURED_BY_A_LINK.has(verdict.code);
  if (!found.some(isMisplaced)) return found;
  const shown = new Set(found.filter((item) => !isMisplaced(item)).map((item) => realPath(item.path)));
  return found.filter((item) => {
    if (!isMisplaced(item)) return true;
    const file = realPath(item.path);
    const isNew = !shown.has(file);
    shown.add(file);
    return isNew;
  });
}
