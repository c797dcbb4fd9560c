// Long regular expressions, written so that they can be read.

type Part = string | RegExp;

function assemble({ raw }: TemplateStringsArray, parts: Part[]): string {
  const source = (part: Part | undefined): string => (part instanceof RegExp ? `(?:${part.source})` : (part ?? ''));
  return raw.map((text, index) => text.replace(/\n\s*/g, '') + source(parts[index])).join('');
}

/** A case-insensitive expression. A line break and the indentation after it are left out. */
export function pattern(template: TemplateStringsArray, ...parts: Part[]): RegExp {
  return new RegExp(assemble(template, parts), 'i');
}

/** A part of an expression, written in the same way. */
export function fragment(template: TemplateStringsArray, ...parts: Part[]): string {
  return assemble(template, parts);
}

/** One expression for several, which is quicker to test than each in turn. */
export function union(expressions: (RegExp | undefined)[], flags = 'i'): RegExp {
  return new RegExp(expressions.flatMap((expression) => expression?.source ?? []).join('|'), flags);
}

/** A group of alternatives, written with a comma and a space or line break between them. */
export function anyOf({ raw }: TemplateStringsArray, ...parts: string[]): string {
  const text = raw.map((piece, index) => piece + (parts[index] ?? '')).join('');
  return `(?:${text.trim().replace(/,$/, '').split(/,\s+/).join('|')})`;
}

const globalCopies = new WeakMap<RegExp, RegExp>();

export function matchesOf(expression: RegExp, text: string): RegExpExecArray[] {
  if (!expression.test(text)) return [];
  let copy = globalCopies.get(expression);
  if (!copy) {
    copy = new RegExp(expression.source, `${expression.flags}g`);
    globalCopies.set(expression, copy);
  }
  // matchAll would copy the expression each time.
  const matches: RegExpExecArray[] = [];
  for (let match = copy.exec(text); match; match = copy.exec(text)) {
    matches.push(match);
    if (match[0] === '') copy.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
  }
  return matches;
}

export function wordSet(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}
