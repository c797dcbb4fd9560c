// What a script does, step by step, and where the data of each step came from. Nothing is run.

import type { Secret } from './known-secrets.js';
import type { Language } from './language.js';
import type { Reference } from './references.js';

/** In characters: the literal text of a value, and of a step. */
export const MAX_LITERAL = 20_000;
const MAX_STEP_TEXT = 1200;
const MAX_TRACKED = 8;
const MAX_HOPS = 6;
const MAX_EVIDENCE = 200;

/** A place that data passed. */
export interface Hop {
  line: number;
  evidence: string;
}

/** What is known of a variable, a file or a command's output. */
export interface Value {
  /** The literal text that went into it. */
  text: string;
  secrets: Secret[];
  /** It was downloaded, from these hosts if they are known. */
  fetchedFrom?: string[];
  isDecoded?: boolean;
  /** Where it was downloaded or decoded, and the places that it passed since. */
  trail?: Hop[];
  /** The script itself encoded it from this text, so decoding it reveals nothing. */
  encodedFrom?: string;
  /** The user can set it, and `text` is only the default. */
  isConfigurable?: boolean;
  /** Writing to it or calling it sends data, to these hosts if they are known. */
  channelTo?: string[];
  /** The entries of a shell's array, or the options that a PowerShell table stands for. */
  words?: Value[];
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
  /** Those of `writes` that it only adds to. */
  appends?: string[];
  /** Files and folders that it removes, with `~` for the home folder. */
  deletes: string[];
  /** Present if it uses the network. `asLogin` are the secrets that only authenticate the request. */
  sends?: {
    hosts: string[];
    secrets: Secret[];
    asLogin: Secret[];
    hasBody: boolean;
    isConfigurable?: boolean;
    isLookUp?: boolean;
  };
  /** It ties a shell to a connection with these hosts. */
  shellFor?: string[];
  /** What it runs as code. */
  runs?: Value;
  /** What the whole script prints, on the step that downloads it. */
  prints?: Value;
  isBackground?: boolean;
}

type Place = Pick<Step, 'line' | 'source' | 'above' | 'isBackground'>;

export type Effects = Partial<Omit<Step, keyof Place>>;

/** Spelt out, since Node 20 is ten times slower to add fields to a spread. */
export function stepAt({ line, source, above, isBackground }: Place, effects: Effects): Step {
  const { command = '', code = '', text = '', reads = [], writes = [], deletes = [] } = effects;
  const { appends, sends, shellFor, runs } = effects;
  return {
    line,
    source,
    above,
    isBackground,
    command: shortened(command),
    code,
    text: shortened(text),
    reads,
    writes,
    appends,
    deletes,
    sends,
    shellFor,
    runs,
  };
}

/** A comment, or text that a script prints, which a model may read. */
export interface Remark {
  line: number;
  text: string;
  isPrinted: boolean;
}

/** Where code starts. With a `source`, another script wrote it out, and that place stands for all its lines. */
export type Origin = Pick<Step, 'line'> & Partial<Pick<Step, 'source' | 'above'>>;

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
  /** The text of a file that ships with the script, by the path that the script gives. */
  neighbor(path: string): string | undefined;
  /** Follows code that one language hands to another. Returns its output. */
  follow(text: string, language: Language, at: Origin, input: Value): Value;
}

function shortened(text: string): string {
  return text.length > MAX_STEP_TEXT ? text.replace(/\s{2,}/g, ' ').slice(0, MAX_STEP_TEXT) : text;
}

export function bounded(text: string): string {
  return text.length > MAX_LITERAL ? text.slice(0, MAX_LITERAL) : text;
}

export function isPlain({ secrets, fetchedFrom, isDecoded }: Value): boolean {
  return secrets.length === 0 && !fetchedFrom && !isDecoded;
}

/** Each secret once, by its surest path. Only single keys are so many that some are let go. */
function distinct(secrets: Secret[]): Secret[] {
  if (secrets.length < 2) return secrets;
  const byName = new Map<string, Secret>();
  for (const secret of secrets) {
    const known = byName.get(secret.what);
    if (known ? known.isGuessed : byName.size < MAX_TRACKED || secret.home || secret.kind !== 'key')
      byName.set(secret.what, secret);
  }
  return [...byName.values()];
}

/** The origins of several values together, with the given literal text. */
export function merge(values: Value[], text = ''): Value {
  if (values.every(isPlain)) return { text: bounded(text), secrets: NOTHING.secrets };
  const fetched = values.filter(({ fetchedFrom }) => fetchedFrom);
  const hosts = new Set(fetched.flatMap(({ fetchedFrom = [] }) => fetchedFrom));
  const decoded = values.find(({ isDecoded }) => isDecoded);
  return {
    text: bounded(text),
    secrets: distinct(values.flatMap(({ secrets }) => secrets)),
    fetchedFrom: fetched.length > 0 ? [...hosts].slice(0, MAX_TRACKED) : undefined,
    isDecoded: decoded !== undefined,
    trail: (decoded ?? fetched[0])?.trail,
  };
}

/** A long trail keeps its start and its end. */
export function trailTo(trail: Hop[] | undefined, { line, source }: Pick<Step, 'line' | 'source'>): Hop[] {
  const evidence = source.slice(0, MAX_EVIDENCE);
  if (trail?.some((hop) => hop.line === line && hop.evidence === evidence)) return trail;
  return [...(trail ?? []).slice(0, MAX_HOPS - 1), { line, evidence }];
}

/** The same value, with one more place on the trail of all that it carries. */
export function passing<T extends Value>(value: T, at: Pick<Step, 'line' | 'source'>): T {
  if (isPlain(value)) return value;
  return {
    ...value,
    secrets: value.secrets.map((secret) => ({ ...secret, trail: trailTo(secret.trail, at) })),
    trail: value.fetchedFrom || value.isDecoded ? trailTo(value.trail, at) : undefined,
  };
}

/** What comes out of code that was not read. A key is spent there, and anything else may or may not come through. */
export function throughUnknown({ secrets }: Value): Value {
  const kept = secrets.filter(({ kind }) => kind !== 'key');
  return kept.length === 0 ? NOTHING : holding(kept.map((secret) => ({ ...secret, isGuessed: true })));
}

/** Follows code that has a report of its own, and hands back its steps instead of recording them. */
export function quietly<T>(flow: Flow, follow: () => T): { result: T; steps: Step[] } {
  const lists = [flow.remarks, flow.references, flow.unread].map((list) => ({ list, length: list.length }));
  const before = flow.steps.length;
  const result = follow();
  for (const { list, length } of lists) list.length = length;
  return { result, steps: flow.steps.splice(before) };
}
