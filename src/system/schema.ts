import * as v from 'valibot';
import type { Read } from './files.js';
import { isObject } from './json.js';
import { excerpt } from './text.js';

// valibot takes an array for an object; Claude Code does not.
const plainObject = v.custom<Record<string, unknown>>(isObject, 'an object');

type Parsed<Entries extends v.ObjectEntries> = v.InferOutput<v.LooseObjectSchema<Entries, undefined>>;

/** An object with these keys; others pass through. */
export function objectWith<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, Parsed<Entries>> {
  return v.pipe(plainObject, v.looseObject(entries) as v.GenericSchema<Record<string, unknown>, Parsed<Entries>>);
}

export function recordOf<T>(value: v.GenericSchema<unknown, T>): v.GenericSchema<unknown, Record<string, T>> {
  return v.pipe(
    plainObject,
    v.record(v.string(), value) as v.GenericSchema<Record<string, unknown>, Record<string, T>>,
  );
}

/** Optional entries of one type, from space-separated names. */
export function optionalKeys(names: string, schema: v.GenericSchema): v.ObjectEntries {
  const optional = v.optional(schema);
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, optional]),
  );
}

const EXPECTED_IN_WORDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  boolean: 'true or false',
  Array: 'a list',
};

function describeIssue(issue: v.BaseIssue<unknown>): string {
  const key = v.getDotPath(issue) ?? 'the whole file';
  if (issue.input === undefined) return `${excerpt(key)} is missing`;
  const found = Array.isArray(issue.input)
    ? 'a list'
    : isObject(issue.input)
      ? 'an object'
      : JSON.stringify(issue.input);
  // A schema's own message says what is expected; valibot's defaults start with "Invalid".
  const expected = issue.message.startsWith('Invalid') ? (issue.expected ?? 'something else') : issue.message;
  const inWords = EXPECTED_IN_WORDS[expected] ?? expected.replace(/^\((.*)\)$/, '$1').replaceAll(' | ', ' or ');
  return `${excerpt(key)} is ${excerpt(found)}, but must be ${inWords}`;
}

/** Checks a value against a schema. A failure names the first key at fault. */
export function conform<T>(schema: v.GenericSchema<unknown, T>, value: unknown): Read<T> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return { ok: true, value: result.output };
  return { ok: false, code: 'invalid-value', detail: `has an invalid value: ${describeIssue(result.issues[0])}` };
}
