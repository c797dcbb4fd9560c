// How a description becomes one safe line of the listing.
import { replaceInvisible } from '../../system/invisible.js';

const TERMINAL_ESCAPE = new RegExp(
  [
    String.raw`(?:\x1b+\[|\x9b)[^@-~]*[@-~]?`,
    String.raw`(?:\x1b+\]|\x9d).*?(?:\x07|\x1b\\|\x9c|$)`,
    String.raw`(?:\x1b+[PX^_]|[\x90\x98\x9e\x9f]).*?(?:\x1b\\|\x9c|$)`,
    String.raw`\x1b+(?:[ -/].?|[\0-\x7f])?`,
  ].join('|'),
  'gs',
);

export function cleanDescription(text: string): string {
  return replaceInvisible(text.replace(TERMINAL_ESCAPE, ''), () => ' ')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** The cap counts UTF-16 units, so it can split an emoji. */
export function capDescription(text: string, cap: number): string {
  return text.length > cap ? `${text.slice(0, cap - 1).toWellFormed()}…` : text;
}
