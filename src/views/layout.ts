import { GLUE, glueCommands, splitOffCommand } from './commands.js';
import { padEnd, prose, type Screen } from './terminal.js';
import { breakLines, widthOf } from './width.js';

/** A word too long for a line is most often a path, which reads better broken after a separator. */
function breakLongWord(word: string, room: number): string {
  if (widthOf(word) <= room) return word;
  const lines = [''];
  for (const part of word.split(/(?<=[\\/])/)) {
    const line = lines.pop() ?? '';
    lines.push(...(line && widthOf(line + part) > room ? [line, part] : [line + part]));
  }
  return lines.length > 1 ? `\n${lines.join('\n')}` : word;
}

function wrapWords(text: string, room: number): string[] {
  const breakable = glueCommands(text)
    .replace(/\S+/g, (word) => breakLongWord(word, room))
    .replace(/^\n/, '');
  return breakLines(breakable, room).map((line) => line.replaceAll(GLUE, ' '));
}

/** A command is never broken, however long: its first line alone would be another command. */
function linesOf(text: string, room: number): string[] {
  const { words, command } = splitOffCommand(text) ?? { words: text };
  if (command === undefined) return wrapWords(text, room);
  if (words === '') return [command];
  const lines = wrapWords(words, room);
  const joined = `${lines.at(-1)} ${command}`;
  return widthOf(joined) <= room ? [...lines.slice(0, -1), joined] : [...lines, `  ${command}`];
}

/** Wraps printable text. `lead` starts the first line, and the others are indented to match it. */
export function wrap(text: string, { width }: Screen, lead = ''): string[] {
  const indent = widthOf(lead);
  const room = Math.max(width - indent, 10);
  if (widthOf(text) <= room) return [lead + text];
  return linesOf(text, room).map((line, index) => (index === 0 ? lead : ' '.repeat(indent)) + line);
}

/** Wraps anyone's text. */
export function say(text: string, screen: Screen, lead = ''): string[] {
  return wrap(prose(text, screen), screen, lead);
}

export type Fact = [label: string, values: (string | undefined | null | false)[]];

/** Labelled values, one below another. A label with no value is left out. */
export function facts(rows: Fact[], screen: Screen): string[] {
  const labelWidth = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows.flatMap(([label, values]) =>
    values
      .filter((value) => typeof value === 'string')
      .flatMap((value, index) =>
        wrap(value, screen, `  ${screen.colors.dim(padEnd(index === 0 ? label : '', labelWidth))}`),
      ),
  );
}

export interface Cell {
  text: string;
  paint?: (text: string) => string;
}

const GAP = '  ';
const MIN_NAME_WIDTH = 12;

/**
 * Aligned columns. The first takes the room that is left, and a longer name gets a line to itself:
 * a name cut short could not be given to another command.
 */
export function table(rows: Cell[][], screen: Screen): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column]?.text ?? '')), 0),
  );
  const [widestName = 0, ...others] = widths;
  const room = screen.width - others.reduce((sum, width) => sum + width + GAP.length, 0);
  const nameWidth = Math.min(widestName, room);
  const painted = ({ text, paint }: Cell): string => (paint ? paint(text) : text);
  return rows.flatMap(([name = { text: '' }, ...cells]) => {
    if (nameWidth < Math.min(widestName, MIN_NAME_WIDTH)) {
      return [...wrap(painted(name), screen), ...wrap(cells.map(painted).join(GAP), screen, GAP)];
    }
    const rest = cells
      .map((cell, column) => GAP + painted(cell) + ' '.repeat((others[column] ?? 0) - widthOf(cell.text)))
      .join('')
      .trimEnd();
    const spare = nameWidth - widthOf(name.text);
    return spare >= 0
      ? painted(name) + ' '.repeat(spare) + rest
      : [...wrap(painted(name), screen), ' '.repeat(nameWidth) + rest];
  });
}

/** Joins the sections that have lines, with a blank line between them. */
export function page(...sections: string[][]): string {
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
