import type { ParseError } from 'jsonc-parser';
import { errorMessage } from './errors.js';
import { type Read, readBytes } from './files.js';
import { garblingIn } from './garbling.js';
import { loadJsoncParser } from './lazy-packages.js';

export type JsonObject = Record<string, unknown>;

const MAX_JSON_BYTES = 64 * 1024 * 1024;
const MAX_JSON_VALUES = 2_000_000;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asObject(value: unknown): JsonObject {
  return isObject(value) ? value : {};
}

export function asArray<T>(value: T | T[] | undefined | null): T[] {
  return value === undefined || value === null ? [] : Array.isArray(value) ? value : [value];
}

export function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** Empty for an object or a list, on which `String` can throw. */
export function scalarText(value: unknown): string {
  return typeof value === 'object' || value === undefined ? '' : String(value);
}

/** Keys come from other people's files, so `constructor` must not find the prototype's. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

function describeSyntaxError(text: string, thrown: unknown): string {
  if (text.trim() === '') return 'it is empty';
  if (text.startsWith('\uFEFF')) return 'it starts with a byte-order mark';
  if (text.slice(0, 8).includes('\0')) return 'it is saved as UTF-16, not UTF-8';
  const { printParseErrorCode, visit } = loadJsoncParser();
  const errors: ParseError[] = [];
  try {
    const onError = (error: ParseError['error'], offset: number, length: number): void => {
      errors[0] ??= { error, offset, length };
    };
    visit(text, { onError }, { disallowComments: true });
  } catch {
    return 'it is nested too deeply';
  }
  const [first] = errors;
  if (!first) return errorMessage(thrown);
  const before = text.slice(0, first.offset);
  const next = text.charAt(first.offset);
  const isTrailingComma = before.trimEnd().endsWith(',') && (next === '}' || next === ']');
  const line = (isTrailingComma ? before.trimEnd() : before).split('\n').length;
  if (isTrailingComma) return `a trailing comma on line ${line}`;
  if (next === '/') return `a comment on line ${line}`;
  if (/[“”‘’]/.test(next)) return `a curly quote on line ${line}`;
  return `${printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()} on line ${line}`;
}

/** A value takes far more memory than its text. Commas inside strings count too, which errs on the safe side. */
function hasTooManyValues(text: string): boolean {
  if (text.length <= MAX_JSON_VALUES) return false;
  const starts = /[,[{]/g;
  let values = 0;
  while (values <= MAX_JSON_VALUES && starts.test(text)) values++;
  return values > MAX_JSON_VALUES;
}

export interface JsonOptions {
  /** Which byte-order marks the file's real reader understands. */
  marks?: 'none' | 'utf8' | 'utf8-or-utf16';
  emptyIsObject?: boolean;
  /** For upskill's own files. Claude Code reads a stray byte as U+FFFD, and goes on. */
  refusesStrayBytes?: boolean;
}

export function readJson(
  file: string,
  { marks = 'utf8', emptyIsObject = false, refusesStrayBytes = false }: JsonOptions = {},
): Read<unknown> {
  const bytes = readBytes(file, MAX_JSON_BYTES);
  if (!bytes.ok) return bytes;
  const isUtf16 = marks === 'utf8-or-utf16' && bytes.value[0] === 0xff && bytes.value[1] === 0xfe;
  const garbling = refusesStrayBytes && !isUtf16 ? garblingIn(bytes.value) : undefined;
  if (garbling) return { ok: false, code: 'invalid-json', detail: garbling.detail };
  const decoded = bytes.value.toString(isUtf16 ? 'utf16le' : 'utf8');
  const text = marks === 'none' ? decoded : decoded.replace(/^\uFEFF/, '');
  if (hasTooManyValues(text))
    return {
      ok: false,
      code: 'too-large',
      detail: `is too large: it has over ${MAX_JSON_VALUES.toLocaleString('en')} values`,
    };
  if (emptyIsObject && text.trim() === '') return { ok: true, value: {} };
  try {
    return { ok: true, value: JSON.parse(text) };
  } catch (error) {
    return { ok: false, code: 'invalid-json', detail: `is not valid JSON: ${describeSyntaxError(text, error)}` };
  }
}
