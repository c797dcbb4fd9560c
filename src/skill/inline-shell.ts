import { lineFinder } from '../system/lines.js';

export interface InlineShell {
  command: string;
  line: number;
}

const INLINE_OR_SPAN = /(?<=^|\s)!`([^`]{1,20000})`|(?<!`)`[^`\n]{1,2000}`(?!`)/g;

/** The commands that Claude Code runs before the model sees a skill. A fence or an HTML comment does not stop them. */
export function inlineShellIn(body: string, firstLine: number): InlineShell[] {
  if (!body.includes('!`') && !body.includes('```!')) return [];
  const lineAt = lineFinder(body, firstLine);
  const blocks = [...body.matchAll(/```!(.*?)(```|$)/gs)].filter(([, , closing]) => closing);
  return [...blocks, ...body.matchAll(INLINE_OR_SPAN)].flatMap(({ 1: command, index }) =>
    command?.trim() ? { command, line: lineAt(index) } : [],
  );
}
