import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';

/** A suggested command is never wrapped, so a line that has nothing else but its label may be of any width. */
const COMMAND_LINE = /^ *(\w+: +)?(upskill|claude plugin) [a-z]+ /;

export function linesWiderThan(columns: number, text: string): string[] {
  const lines = stripVTControlCharacters(text).split('\n');
  return lines.filter((line) => stringWidth(line) > columns && !COMMAND_LINE.test(line));
}
