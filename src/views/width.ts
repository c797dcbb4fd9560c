// How wide text is in a terminal. The libraries for it take longer to load than a list takes to print, and plain
// text does not need them.

import { loadStringWidth, loadWrapAnsi } from '../system/lazy-packages.js';
import { COLOR } from './commands.js';

const ONE_COLUMN_EACH = /^[ -~…\ue000]*$/;

export function widthOf(text: string): number {
  if (ONE_COLUMN_EACH.test(text)) return text.length;
  const uncolored = text.replace(COLOR, '');
  return ONE_COLUMN_EACH.test(uncolored) ? uncolored.length : loadStringWidth().default(text);
}

/** Breaks at spaces, and inside a word that is wider than the room. */
export function breakLines(text: string, room: number): string[] {
  const words = text.split(' ');
  if (!ONE_COLUMN_EACH.test(text) || words.some(({ length }) => length === 0 || length > room))
    return loadWrapAnsi().default(text, room, { hard: true }).split('\n');
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= room) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
