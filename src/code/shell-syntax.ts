// Splits shell or PowerShell into commands. It must cope with fragments and with text that is no shell at all.

export interface ShellCommand {
  /** Without quotes. A substitution stands as a variable, which an earlier pipeline sets. */
  words: string[];
  inputs: string[];
  outputs: string[];
  /** Those of `outputs` that follow `>>`. */
  appends?: string[];
  isPowerShell?: boolean;
  /** In PowerShell, the words in quotes, which are texts even where a program's name would stand. */
  quoted?: string[];
  /** The number before a redirection, as in `3<>`. A later `>&3` has `&3` among its outputs. */
  descriptor?: string;
  /** A here-document or here-string. */
  document?: string;
}

export interface Pipeline {
  start: number;
  end: number;
  commands: ShellCommand[];
  /** For a substitution: the variable that takes its output, and the pipeline that it is part of. */
  into?: string;
  outer?: Pipeline;
  isBackground?: boolean;
  /** It is the first in a `{ … }` or `( … )`. */
  opensGroup?: boolean;
  /** How many braces are open around it. */
  braces: number;
}

export interface ShellScript {
  pipelines: Pipeline[];
  comments: { offset: number; text: string }[];
}

const MAX_NESTING = 12;
const PLAIN_RUN = /[^\s'"`$\\|&;<>()#@{}]+|\$\{[^}\n]{0,200}\}/y;
const POWERSHELL_RUN = /[^\s'"`$\\|&;<>()#@{},]+|\$\{[^}\n]{0,200}\}/y;
const ARRAY_ENTRY = /(?<=^|\s)#.{0,300}|(?:"[^"]{0,300}"|'[^']{0,300}'|[^\s"'\\]|\\\S){1,400}/g;
/** Stands before each entry of an array, in the word that assigns it. */
export const ENTRY = '\u001f';
const REDIRECTION = /<<<|<<-?|[<>]&[\d-]?|&?>>?\|?|</y;
// Its brackets may be in quotes or comments. One with a substitution is read as commands.
const ARRAY = /\((?:"(?:[^"$`]|\$(?!\()){0,300}"|'[^']{0,300}'|(?<=\s)#[^\n]{0,300}\n|[^()"'`#]){0,2000}\)/y;
const FILTER = /^(?:where|where-object|\?)$/i;
// One that holds a command is read as commands.
const CONDITION = /\{ ?\$_[^{}(;\n]{1,200}\}/y;
const PLACEHOLDER = /<[a-z][\w ./|-]{0,40}(?<! )>/iy;

function entriesOf(array: string): string {
  const entries = (array.slice(1, -1).match(ARRAY_ENTRY) ?? []).filter((entry) => !entry.startsWith('#'));
  return entries.map((entry) => ENTRY + entry.replace(/["']/g, '')).join('');
}

export function parseShell(text: string, isPowerShell: boolean): ShellScript {
  const script: ShellScript = { pipelines: [], comments: [] };
  const waiting: { command: ShellCommand; ending: string }[] = [];
  const lastQuote = { "'": text.lastIndexOf("'"), '"': text.lastIndexOf('"'), '`': text.lastIndexOf('`') };
  const escapeMark = isPowerShell ? '`' : '\\';
  let at = 0;
  let braces = 0;
  let opensGroup = false;

  function take(expression: RegExp): string | undefined {
    expression.lastIndex = at;
    const match = expression.exec(text)?.[0];
    at += match?.length ?? 0;
    return match;
  }

  function takeLine(): string {
    return take(/[^\n]*/y) ?? '';
  }

  function readDocuments(): void {
    for (const { command, ending } of waiting.splice(0)) {
      const lines: string[] = [];
      for (let line = takeLine(); at++ < text.length + 1 && line.trim() !== ending; line = takeLine()) lines.push(line);
      command.document = lines.join('\n');
    }
  }

  function substitution(opening: number, closer: string, outer: Pipeline, depth: number): string {
    const name = `_${at}`;
    at += opening;
    if (depth < MAX_NESTING) readList(closer, depth + 1, name, outer.outer ?? outer);
    return `\${${name}}`;
  }

  function quoted(mark: string, outer: Pipeline, depth: number): string {
    let content = '';
    for (at++; at < text.length && text[at] !== mark; ) {
      if (mark === "'") content += take(/[^']+/y);
      else if (text[at] === escapeMark && /["$`\\\n]/.test(text[at + 1] ?? '')) content += take(/../sy)?.slice(1);
      else if (text.startsWith('$(', at)) content += substitution(2, ')', outer, depth);
      else if (text[at] === '`' && !isPowerShell && at < lastQuote['`']) content += substitution(1, '`', outer, depth);
      else content += take(/[^"$`\\]+|./sy);
    }
    at++;
    return content;
  }

  function readWord(closer: string, outer: Pipeline, depth: number, isFirst: boolean): string | undefined {
    const start = at;
    let word = '';
    while (at < text.length && text[at] !== closer) {
      const [char = '', next = ''] = [text[at], text[at + 1]];
      const plain = take(isPowerShell ? POWERSHELL_RUN : PLAIN_RUN) ?? take(PLACEHOLDER) ?? take(/\(\)/y);
      if (plain) word += plain;
      else if (char === ',') return word + take(/,/y);
      else if ((char === "'" || char === '"') && at < lastQuote[char]) word += quoted(char, outer, depth);
      else if (char === escapeMark && next === '\n') at += 2;
      // Before a letter, a backslash is more often a Windows separator than an escape.
      else if (char === escapeMark && /[^\w.]/.test(next)) word += take(/../sy)?.slice(1);
      else if (char === '(' && word && text[at - 1] === '=' && !isPowerShell)
        word += entriesOf(take(ARRAY) ?? take(/\([^()]{0,2000}\)|\(/y) ?? '');
      else if (next === '(' && '$<@'.includes(char)) word += substitution(2, ')', outer, depth);
      else if (isPowerShell && char === '@' && next === '{') word += substitution(2, '}', outer, depth);
      else if (char === '`' && !isPowerShell && at < lastQuote['`']) word += substitution(1, '`', outer, depth);
      else if (char === '(' && next !== ')' && (isPowerShell || !isFirst || word))
        word += substitution(1, ')', outer, depth);
      else if (/[\s|&;<>()]/.test(char) || (char === '#' && at === start)) break;
      else word += text[at++];
    }
    return at > start ? word : undefined;
  }

  function readRedirection(operator: string, command: ShellCommand, readTarget: () => string | undefined): void {
    if (/&[3-9]$/.test(operator)) (operator.startsWith('<') ? command.inputs : command.outputs).push(operator.slice(1));
    if (/&[\d-]$/.test(operator)) return;
    take(/[ \t]*/y);
    const target = readTarget() ?? '';
    if (operator === '<<<') command.document = target;
    else if (operator.startsWith('<<')) waiting.push({ command, ending: target });
    else (operator.startsWith('<') ? command.inputs : command.outputs).push(target);
    if (operator.endsWith('>>')) command.appends = [...(command.appends ?? []), target];
  }

  function readPipeline(closer: string, depth: number, pipeline: Pipeline): void {
    let command: ShellCommand = { words: [], inputs: [], outputs: [], isPowerShell };
    pipeline.commands.push(command);
    for (take(/[^\S\n]*/y); at < text.length && text[at] !== closer; take(/[^\S\n]*/y)) {
      const isQuoted = isPowerShell && /^(?:\$?\w{1,60}=)?['"]/.test(text.slice(at, at + 64)) && text[at - 2] !== '&';
      // A filter's condition stays in its pipeline, as a word.
      const condition = isPowerShell && FILTER.test(command.words.at(-1) ?? '') && take(CONDITION);
      const word = condition || readWord(closer, pipeline, depth, command.words.length === 0);
      if (word && isQuoted && command.words.length < 3) command.quoted = [...(command.quoted ?? []), word];
      if (word === '{' || word === '}') {
        braces = Math.max(braces + (word === '{' ? 1 : -1), 0);
        opensGroup ||= word === '{';
        return;
      }
      const isDescriptor = word !== undefined && /^\d$/.test(word) && /[<>]/.test(text[at] ?? '');
      if (isDescriptor) command.descriptor ??= word;
      if (word && !isDescriptor) command.words.push(word);
      if (word !== undefined) continue;
      const operator = take(REDIRECTION);
      if (operator) readRedirection(operator, command, () => readWord(closer, pipeline, depth, false));
      else if (take(/\|(?!\|)&?\s*/y)) {
        command = { words: [], inputs: [], outputs: [], isPowerShell };
        pipeline.commands.push(command);
      } else return;
    }
  }

  function readList(closer: string, depth: number, into?: string, outer?: Pipeline): void {
    while (at < text.length && text[at] !== closer) {
      const pipeline: Pipeline = { start: at, end: at, commands: [], into, outer, braces };
      pipeline.opensGroup = opensGroup;
      opensGroup = false;
      readPipeline(closer, depth, pipeline);
      pipeline.end = at;
      if (pipeline.commands.some(({ words, inputs, outputs }) => words.length + inputs.length + outputs.length > 0))
        script.pipelines.push(pipeline);
      else opensGroup ||= pipeline.opensGroup;
      if (text[at] === closer) break;
      if (text[at] === '#') script.comments.push({ offset: at, text: takeLine().replace(/^#+!?/, '') });
      const separator = take(/&&|\|\||[&;\n()]/y);
      pipeline.isBackground = separator === '&' && !isPowerShell;
      opensGroup ||= separator === '(';
      if (separator === '\n') readDocuments();
      else if (at === pipeline.start) at++;
    }
    at++;
  }

  readList('', 0);
  return script;
}
