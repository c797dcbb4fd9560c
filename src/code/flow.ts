// What a script does, step by step, and where the data of each step came from. Nothing is run.

import type { Secret } from './known-secrets.js';
import type { Language } from './language.js';
import type { Reference } from './references.js';

const MAX_LITERAL = 1200;
const MAX_TRACKED = 8;

/** What is known of a variable, a file or a command's output. */
export interface Value {
  /** The literal text that went into it. */
  text: string;
  secrets: Secret[];
  /** It was downloaded, from these hosts if they are known. */
  fetchedFrom?: string[];
  isDecoded?: boolean;
  /** Writing to it or calling it sends data, to these hosts if they are known. */
  channelTo?: string[];
}

export const NOTHING: Value = { text: '', secrets: [] };

export function holding(secrets: Secret[]): Value {
  return { text: '', secrets };
}

export interface Step {
  line: number;
  /** As written. */
  source: string;
  /** The text just before it, where its condition would be. */
  above?: string;
  /** A shell command, without quotes, with known variables filled in. Empty in other languages. */
  command: string;
  /** A statement of another language, with its strings left out. Empty in a shell. */
  code: string;
  /** The step with all the literal text that reaches it. */
  text: string;
  reads: Secret[];
  writes: string[];
  /** Files and folders that it removes, with `~` for the home folder. */
  deletes: string[];
  /** Present if it uses the network. `asLogin` are the secrets that only authenticate the request. */
  sends?: { hosts: string[]; secrets: Secret[]; asLogin: Secret[]; hasBody: boolean };
  /** What it runs as code. */
  runs?: Value;
  /** What the whole script prints, on the step that downloads it. */
  prints?: Value;
  isBackground?: boolean;
}

type Place = Pick<Step, 'line' | 'source' | 'above' | 'isBackground'>;

/** Spelt out, since Node 20 is ten times slower to add fields to a spread. */
export function stepAt({ line, source, above, isBackground }: Place, deed: Omit<Step, keyof Place>): Step {
  const { command, code, text, reads, writes, deletes, sends, runs } = deed;
  return { line, source, above, isBackground, command, code, text, reads, writes, deletes, sends, runs };
}

/** A comment, or text that a script prints, which a model may read. */
export interface Remark {
  line: number;
  text: string;
  isPrinted: boolean;
}

export interface Flow {
  steps: Step[];
  remarks: Remark[];
  references: Reference[];
  /** Code that was not read. A reason completes "The file …". */
  unread: { line: number; reason: string }[];
  /** Variables by name, and files by path. */
  values: Map<string, Value>;
  /** What arrives on standard input. */
  stdin: Value;
  /** Follows code that one language hands to another. Returns its output. */
  follow(text: string, language: Language, at: Pick<Step, 'line' | 'source'>, input: Value): Value;
}

function joined<T>(lists: (T[] | undefined)[]): T[] | undefined {
  const present = lists.filter((list) => list !== undefined);
  return present.length === 0 ? undefined : [...new Set(present.flat())].slice(0, MAX_TRACKED);
}

function isPlain({ secrets, fetchedFrom, isDecoded }: Value): boolean {
  return secrets.length === 0 && !fetchedFrom && !isDecoded;
}

export function bounded(text: string): string {
  return text.length > MAX_LITERAL ? text.replace(/\s{2,}/g, ' ').slice(0, MAX_LITERAL) : text;
}

/** The origins of several values together, with the given literal text. */
export function merge(values: Value[], text = ''): Value {
  if (values.every(isPlain)) return { text: bounded(text), secrets: NOTHING.secrets };
  return {
    text: bounded(text),
    secrets: joined(values.map(({ secrets }) => secrets)) ?? [],
    fetchedFrom: joined(values.map(({ fetchedFrom }) => fetchedFrom)),
    isDecoded: values.some(({ isDecoded }) => isDecoded),
  };
}

/** One setting picked out of `.env` or the environment is no longer the whole of it. */
export function narrowed(value: Value): Value {
  return { ...value, secrets: value.secrets.filter(({ isRoutine }) => !isRoutine) };
}
