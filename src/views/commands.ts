// Finds the commands in a message, so that a view never breaks one over two lines.
import { shellInUse } from '../system/shell-command.js';

const START = String.raw`(?:upskill|claude plugin|gh auth|npx skills|cd|git(?= (?:-C|add|commit|config|fetch|pull|switch|tag)\b))`;

/** `quoted` matches a word as `shellCommand` quotes it. */
function wholeCommand(quoted: string): RegExp {
  // Or a `<placeholder>`, or a bare word that does not end as a word of a sentence would.
  const word = String.raw`(?:${quoted}|<[^<>]*>|[^\s'"<>;&|$\x60]*[^\s'"<>;&|$\x60.,:]|\.\.?)`;
  const command = `${START}(?: ${word}){1,100}`;
  return new RegExp(String.raw`^${command}(?: && ${command}|; if \(\$\?\) \{ ${command} \})?$`);
}

/** Only fish has escapes inside single quotes. */
const WHOLE_IN_FISH = wholeCommand(String.raw`(?:'(?:[^'\\]|\\.)*'|"[^"]*")`);
const WHOLE = wholeCommand(String.raw`(?=['"])(?:'[^']*'|"[^"]*"|\\'|\^%)+`);
const MAX_COMMAND_LENGTH = 10_000;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with the escape character.
export const COLOR = /\x1b\[\d{1,2}m/g;

/** A message ends with its command, after a colon: "To take back: upskill fix --undo". Or it is only the command. */
export function splitOffCommand(text: string): { words: string; command: string } | undefined {
  if (text.length > MAX_COMMAND_LENGTH) return undefined;
  const whole = shellInUse() === 'fish' ? WHOLE_IN_FISH : WHOLE;
  for (const { index } of text.matchAll(/^|(?<=: )/g)) {
    const command = text.slice(index);
    if (whole.test(command.replace(COLOR, ''))) return { words: text.slice(0, index).trimEnd(), command };
  }
  return undefined;
}

/** Stands for a space at which no line may end. Printable text never has it. */
export const GLUE = '\ue000';

/** For the short ones inside a sentence: "and run upskill doctor again". */
export function glueCommands(text: string): string {
  const inSentence = /(?<=\b[Rr]un )(?:upskill(?: publish)?|claude plugin|git) [a-z][\w-]*(?: --?[a-z][\w-]*)*/g;
  return text.replace(inSentence, (command) => command.replaceAll(' ', GLUE));
}
