// The YAML that nearly all frontmatter is written in, read many times faster than the library reads it.
// Whatever is not plainly one of these forms is left to the library. A property test holds the two equal.
import type { JsonObject } from '../system/json.js';

const UNUSUAL_CHARACTER = /[^\n -~\xa0-\ufefe\uff00-\ufffd]/;
const FIELD = /^([A-Za-z][\w-]{0,99}):(?: +|$)/;
const DOUBLE_QUOTED = /^"[^"\\]*(?:\\["\\nt/][^"\\]*)*"$/;
const SINGLE_QUOTED = /^'[^']*(?:''[^']*)*'$/;
const SYNTAX_IN_PLAIN_TEXT = /^[-?:,[\]{}#&*!|>'"%@`]|: | #|:$/;
const LIST_ITEM = / *("[^"]*"|'[^']*'|[^"',:#[\]{}]+) *(?:,(?!$)|$)/y;
const DECIMAL = /^\d{1,15}(?:\.\d{1,15})?$/;
const OTHER_NUMBER = /^[+.\d][\d_]*(?:\.\d*)?(?:e[-+]?\d+)?$|^0[ox]|^[+.]/i;
const KEYWORDS = new Map<string, boolean | null>([
  ...['true', 'True', 'TRUE'].map((word) => [word, true] as const),
  ...['false', 'False', 'FALSE'].map((word) => [word, false] as const),
  ...['null', 'Null', 'NULL', '~'].map((word) => [word, null] as const),
]);
const MAX_DEPTH = 8;

const indentOf = (line: string): number => line.search(/[^ ]/);
const isBlank = (line: string): boolean => line === '';

/** `trimEnd` would take no-break spaces too, which YAML keeps. */
function withoutEndSpaces(text: string): string {
  let end = text.length;
  while (text[end - 1] === ' ') end--;
  return text.slice(0, end);
}

// Each reader below returns undefined for what it leaves to the library.

function readScalar(text: string): unknown {
  if (text.startsWith('"')) return DOUBLE_QUOTED.test(text) ? JSON.parse(text) : undefined;
  if (text.startsWith("'")) return SINGLE_QUOTED.test(text) ? text.slice(1, -1).replaceAll("''", "'") : undefined;
  if (text === '' || SYNTAX_IN_PLAIN_TEXT.test(text)) return undefined;
  if (text.length <= 'false'.length && KEYWORDS.has(text)) return KEYWORDS.get(text);
  if (DECIMAL.test(text)) return Number(text);
  return OTHER_NUMBER.test(text) ? undefined : text;
}

function readInline(text: string): unknown {
  if (!text.startsWith('[') || !text.endsWith(']')) return readScalar(text);
  const [inside, items] = [text.slice(1, -1), [] as unknown[]];
  if (inside.includes('   ')) return undefined;
  for (LIST_ITEM.lastIndex = 0; LIST_ITEM.lastIndex < inside.length; ) {
    const item = LIST_ITEM.exec(inside)?.[1];
    const value = item === undefined ? undefined : readScalar(withoutEndSpaces(item));
    if (value === undefined) return undefined;
    items.push(value);
  }
  return items;
}

function readBlockText(header: string, lines: string[]): string | undefined {
  const indent = indentOf(lines[0] ?? '');
  const isEven = lines.every((line) => isBlank(line) || indentOf(line) === indent);
  if (indent < 1 || !isEven) return undefined;
  const text = lines.map((line) => line.slice(indent)).join('\n');
  const joined = header.startsWith('>') ? text.replace(/\n(\n*)/g, (_, blanks: string) => blanks || ' ') : text;
  return header.endsWith('-') ? joined : `${joined}\n`;
}

function readList(lines: string[], indent: number): unknown[] | undefined {
  const marker = `${' '.repeat(indent)}- `;
  const items = lines.map((line) =>
    line.startsWith(marker) ? readInline(withoutEndSpaces(line.slice(marker.length)).replace(/^ +/, '')) : undefined,
  );
  return items.includes(undefined) ? undefined : items;
}

/** `below` is the lines that belong to the field, without blank ones at the end. */
function readValue(text: string, below: string[], indent: number, depth: number): unknown {
  const [first] = below;
  if (first === undefined) return text === '' ? null : readInline(text);
  const inner = indentOf(first);
  if (text === '' && inner >= indent && first.startsWith('- ', inner)) return readList(below, inner);
  if (below.some((line) => !isBlank(line) && indentOf(line) <= indent)) return undefined;
  if (/^[|>]-?$/.test(text)) return readBlockText(text, below);
  if (text === '' && FIELD.test(first.slice(inner))) return readMap(below, inner, depth + 1);
  if (below.some(isBlank)) return undefined;
  const parts = below.map((line) => withoutEndSpaces(line).slice(indentOf(line)));
  // A backslash at the end of a line escapes the line break.
  if ([text, ...parts].some((part) => part.endsWith('\\'))) return undefined;
  return readScalar((text === '' ? parts : [text, ...parts]).join(' '));
}

function readMap(lines: string[], indent: number, depth: number): JsonObject | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const continues = (line: string): boolean => isBlank(line) || line[indent] === ' ' || line[indent] === '-';
  const map: JsonObject = {};
  for (let at = 0; at < lines.length; ) {
    const line = lines[at] ?? '';
    const field = indentOf(line) === indent ? FIELD.exec(line.slice(indent)) : null;
    const key = field?.[1];
    if (!field || key === undefined || KEYWORDS.has(key)) return undefined;
    const start = ++at;
    while (at < lines.length && continues(lines[at] ?? '')) at++;
    let end = at;
    while (end > start && isBlank(lines[end - 1] ?? '')) end--;
    const text = withoutEndSpaces(line.slice(indent + field[0].length));
    const value = readValue(text, lines.slice(start, end), indent, depth);
    if (value === undefined) return undefined;
    map[key] = value;
  }
  return map;
}

/** `text` has LF line ends. */
export function readPlainYaml(text: string): JsonObject | undefined {
  return text.endsWith('\n') && !UNUSUAL_CHARACTER.test(text) ? readMap(text.split('\n'), 0, 0) : undefined;
}
