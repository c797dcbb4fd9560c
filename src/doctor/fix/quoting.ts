// Quotes the frontmatter values that YAML, or Claude Code, reads otherwise than they are written.
import { parseYaml } from '../../skill/yaml.js';
import { asObject } from '../../system/json.js';

const TEXT_KEYS = ['description', 'when_to_use'];
const FIELD = /^([\w-]+:[ \t]+)(\S.*?)(?<![ \t])([ \t]*\r?\n?)$/s;
const BLANK_OR_COMMENT = /^(?:#|[ \t]*\r?\n)/;
const NESTED_VALUE = /^([ \t]*(?:- +)?(?:[\w-]+: +)?)(\S.*?)(?<![ \t])([ \t]*\r?)$/;

// A field of Claude Code's, indented under one whose value is plain text.
const STRAY_INDENT =
  /(?<=^[\w-]{1,60}:[ \t]{1,8}[^\s|>#][^\n]{0,4000}\n)[ \t]{1,8}(?=(?:name|description|when_to_use|argument-hint|paths|user-invocable|(?:dis)?allowed-tools|disable-model-invocation):)/m;

export function withoutStrayIndents(source: string): string {
  let text = source;
  for (let round = 0; round < 8; round++) text = text.replace(STRAY_INDENT, '');
  return text;
}

/** Claude Code ends the frontmatter at any three hyphens, so the middle one is written as an escape. */
function quoted(value: string): string {
  return JSON.stringify(value).replace(/(?<=-)-(?=-)/g, '\\x2d');
}

/** `"a "b" c"` is one quoted value with a slip in it. `"a" or "b"` is text that has quotes. */
function withoutOuterQuotes(text: string): string {
  const [, mark, inner = ''] = /^(["'])(.*)\1$/s.exec(text) ?? [];
  const first = mark ? inner.indexOf(mark) : -1;
  const closesPhrase = first > 0 && /^\S.(?![\p{L}\d])/u.test(inner.slice(first - 1)) && inner[first - 1] !== '\\';
  if (!mark || closesPhrase) return text;
  return mark === '"' ? inner.replaceAll('\\"', '"') : inner.replaceAll("''", "'");
}

function repairNested(line: string): string {
  const untabbed = line.replace(/^\t+/, (tabs) => '  '.repeat(tabs.length));
  const [, lead = '', value = '', end = ''] = NESTED_VALUE.exec(untabbed) ?? [];
  if (lead.trim() === '' || (parseYaml(untabbed.trim()).ok && !value.includes('---'))) return untabbed;
  return lead + quoted(withoutOuterQuotes(value)) + end;
}

/** One top-level field, with the lines that continue it. */
function repairField(field: string): string {
  // Quotes would bury that field in the text.
  if (STRAY_INDENT.test(field)) return field;
  const lines = field.split(/(?<=\n)/);
  const kept =
    Math.max(
      lines.findLastIndex((line) => !BLANK_OR_COMMENT.test(line)),
      0,
    ) + 1;
  const [entry, trailer] = [lines.slice(0, kept).join(''), lines.slice(kept).join('')];
  const key = /^[\w-]+(?=:)/.exec(entry)?.[0] ?? '';
  const parsed = parseYaml(entry);
  const read = parsed.ok ? asObject(parsed.value)[key] : undefined;
  const isText = TEXT_KEYS.includes(key);
  const folded = isText && !/^\S+\s+- /.test(entry) ? entry.replace(/^([\w-]+:)[ \t]*\r?\n[ \t]+/, '$1 ') : entry;
  const [, lead, value = '', end = ''] = FIELD.exec(folded) ?? [];
  if (lead === undefined)
    return parsed.ok && !entry.includes('---') ? field : entry.split('\n').map(repairNested).join('\n') + trailer;

  const written = value.replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));
  const isDelimited = /^["'|>]/.test(value);
  const isMisread = isText && !isDelimited && (typeof read === 'object' || /^[&!#]|\s#/.test(value));
  if (parsed.ok && !isMisread && !value.includes('---')) return field;
  if (!parsed.ok && /^[|>]/.test(value)) return field.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
  return lead + quoted(isDelimited && typeof read === 'string' ? read : withoutOuterQuotes(written)) + end + trailer;
}

export function withQuoting(text: string): string {
  const [whole, opening = '', source = ''] =
    /^((?:\uFEFF|\xef\xbb\xbf)?---[ \t]*\r?\n)(.{0,70000}?\n)(?=---[ \t]*(?:\r?\n|$))/s.exec(text) ?? [];
  if (!whole) return text;
  const fields = source.split(/(?<=\n)(?=[\w-]+:)/);
  return opening + fields.map(repairField).join('') + text.slice(whole.length);
}
