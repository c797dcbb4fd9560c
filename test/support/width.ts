import stringWidth from 'string-width';

/** A suggested command is never wrapped, so a line that has nothing else may be of any width. */
export function linesWiderThan(columns: number, text: string): string[] {
  return text
    .split('\n')
    .filter((line) => stringWidth(line) > columns && !/^ *(upskill|claude plugin) [a-z]+ /.test(line));
}
