// Splits Python or JavaScript into statements, with strings and comments set apart from code.

export interface Statement {
  start: number;
  end: number;
  /** Each string stands as `§n`, followed by whatever it interpolates. */
  code: string;
  strings: string[];
}

export interface Program {
  statements: Statement[];
  comments: { offset: number; text: string }[];
}

const MAX_STATEMENT = 3000;
const MAX_PARTS = 200;
const PLAIN = /[^'"`#/\\()[\]{};\n§]{1,500}/y;
const REGEX_LITERAL = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.){0,500}\]){1,2000}\//y;
const BEFORE_REGEX = /(^|[(,=:[!&|?{};>]|\breturn|\bcase)\s*$/;
const BEFORE_BLOCK =
  /(^|\)|=>|\b(else|try|do|finally|catch)|\b(class|interface|namespace) [^{(]{0,120}|\): [^{=]{0,120})\s*$/;
const CONTINUES = /[=+,?:&|.]\s*$/;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: ' ', r: '', '\n': '' };

function unescaped(text: string): string {
  return text.replace(/\\(["'`\\ntr\n])/g, (_, char: string) => ESCAPES[char] ?? char);
}

/** The end of a string's content, or -1 if its line or the text ends first. */
function closingQuote(text: string, from: number, quote: string): number {
  const isMultiline = quote.length === 3 || quote === '`';
  let nesting = 0;
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (quote === '`' && (text.startsWith('${', at) || (nesting > 0 && text[at] === '{' && text[at - 1] !== '$')))
      nesting++;
    else if (nesting > 0) nesting -= Number(text[at] === '}');
    else if (text.startsWith(quote, at)) return at;
    else if (text[at] === '\n' && !isMultiline) return -1;
  }
  return -1;
}

export function parseProgram(text: string, isPython: boolean): Program {
  const program: Program = { statements: [], comments: [] };
  let current: Statement = { start: 0, end: 0, code: '', strings: [] };
  // The open brackets; `block` is a brace that holds statements.
  const open: string[] = [];
  // A quote that was not closed from one place is not sought again before there, which keeps the scan linear.
  const unclosedUntil = new Map<string, number>();
  let at = 0;

  function take(expression: RegExp): string | undefined {
    expression.lastIndex = at;
    const match = expression.exec(text)?.[0];
    at += match?.length ?? 0;
    return match;
  }

  function finish(): void {
    if (/[\w§]/.test(current.code))
      program.statements.push({
        ...current,
        end: at,
        code: current.code
          .trim()
          .replace(/\b(?:self|this|cls)\.(?!(?:spawn|exec|eval|open|system|fetch|print)\()/g, ''),
      });
    current = { start: at, end: at, code: '', strings: [] };
  }

  function addString(content: string, interpolation?: RegExp): void {
    const parts = interpolation ? content.split(interpolation, MAX_PARTS) : [content];
    current.code += parts
      .map((part, index) =>
        index % 2
          ? part.replace(/(["'])(.{0,200}?)\1|§/g, (_, __, inner = '') => `§${current.strings.push(inner) - 1}`)
          : `§${current.strings.push(unescaped(part)) - 1}`,
      )
      .join('+');
  }

  function readString(char: string): void {
    const quote = isPython && text.startsWith(char.repeat(3), at) ? char.repeat(3) : char;
    const end = at < (unclosedUntil.get(quote) ?? 0) ? -1 : closingQuote(text, at + quote.length, quote);
    if (end < 0) {
      const lineEnd = quote === char && char !== '`' ? text.indexOf('\n', at) : -1;
      if (at >= (unclosedUntil.get(quote) ?? 0)) unclosedUntil.set(quote, lineEnd < 0 ? text.length : lineEnd);
      at++;
      return;
    }
    const content = text.slice(at + quote.length, end);
    const prefix = isPython ? (/(?<!\w)[rbfu]{1,2}$/i.exec(current.code.slice(-3))?.[0] ?? '') : '';
    current.code = current.code.slice(0, current.code.length - prefix.length);
    if (quote.length === 3 && current.code.trim() === '') program.comments.push({ offset: at, text: content });
    else if (char === '`' && isPython) {
      // Ruby and Perl run what stands in backticks.
      current.code += 'system(';
      addString(content, /#\{([^{}]{1,200})\}/);
      current.code += ')';
    } else
      addString(
        content,
        char === '`'
          ? /\$\{([^{}]{1,400})\}/
          : /f/i.test(prefix)
            ? /\{([^{}]{1,400})\}/
            : isPython
              ? /#\{([^{}]{1,200})\}/
              : undefined,
      );
    at = end + quote.length;
  }

  function readComment(): boolean {
    const offset = at;
    const comment = take(isPython ? /#[^\n]*/y : /\/\/[^\n]*|#![^\n]*|\/\*[\s\S]*?(?:\*\/|$)/y);
    if (comment !== undefined)
      program.comments.push({ offset, text: comment.replace(/^[#/*!]+|\*\/$|^[ \t]{0,40}\* /gm, '') });
    return comment !== undefined;
  }

  function readPunctuation(char: string, recent: string): void {
    at++;
    const isInBrackets = open.length > 0 && open.at(-1) !== 'block';
    if (char === '{' && !isPython && BEFORE_BLOCK.test(recent)) {
      open.push('block');
      finish();
    } else if (char === '}' && open.at(-1) === 'block') {
      open.pop();
      finish();
    } else if (char === ';' || (char === '\n' && !isInBrackets)) {
      const goesOn =
        char === '\n' &&
        (isPython ? recent.endsWith('\\') : CONTINUES.test(recent) || /^\s*[.?:+]/.test(text.slice(at, at + 80)));
      if (!goesOn) finish();
    } else {
      if ('([{'.includes(char)) open.push(char);
      else if (')]}'.includes(char) && isInBrackets) open.pop();
      current.code += char === '\n' || char === '§' ? ' ' : char;
    }
  }

  while (at < text.length) {
    if (current.code.length > MAX_STATEMENT) finish();
    if (current.code === '') {
      take(/\s+/y);
      current.start = at;
    }
    current.code += take(PLAIN)?.replace(/\s+/g, ' ') ?? '';
    const char = text[at];
    if (char === undefined || !/['"`#/\\()[\]{};\n§]/.test(char) || readComment()) continue;
    const recent = current.code.slice(-160);
    if ('\'"`'.includes(char)) readString(char);
    else if (char === '/' && !isPython && BEFORE_REGEX.test(recent.slice(-12)) && take(REGEX_LITERAL))
      current.code += '/…/';
    else readPunctuation(char, recent);
  }
  finish();
  return program;
}

/** The arguments of the call whose opening bracket is just before `from`. */
export function argumentsAt(code: string, from: number): string[] {
  const args: string[] = [];
  let [depth, start, at] = [0, from, from];
  for (; at < Math.min(code.length, from + 800) && depth >= 0; at++) {
    const char = code[at] ?? '';
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char)) depth--;
    else if (char === ',' && depth === 0) {
      args.push(code.slice(start, at));
      start = at + 1;
    }
  }
  return [...args, code.slice(start, depth < 0 ? at - 1 : at)];
}
