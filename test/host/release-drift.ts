import { listingWidth } from '../../src/claude/listing/width.js';
import { BUILT_IN_COMMANDS, BUNDLED_SKILLS, REMOVABLE_NAMES } from '../../src/claude/release.js';
import type { Session } from './claude-code.js';

/** Where a stock session disagrees with src/claude/release.ts. */
export function releaseDrift(stock: Session): string[] {
  const sent = stock.listing.map(([id, entry]) => `${id} ${listingWidth(entry)}`).join(', ');
  const known = BUNDLED_SKILLS.map(({ id, width }) => `${id} ${width}`).join(', ');
  const knownNames = [...BUILT_IN_COMMANDS, ...REMOVABLE_NAMES, ...BUNDLED_SKILLS.map(({ id }) => id)];
  const newNames = stock.commands.filter((name) => !knownNames.includes(name));
  return [
    ...(sent === known ? [] : [`The bundled skills and their widths are now: ${sent}`]),
    ...(newNames.length === 0 ? [] : [`New built-in commands: ${newNames.join(', ')}`]),
  ];
}
