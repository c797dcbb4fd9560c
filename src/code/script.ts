import { createHash } from 'node:crypto';
import { uniqueBy } from '../system/collections.js';
import { type Flow, NOTHING, type Origin, type Remark, stepAt, type Value } from './flow.js';
import type { Language } from './language.js';
import { followProgram } from './program-flow.js';
import { namesIn } from './references.js';
import { followShell } from './shell-flow.js';
import { markRemoteShells } from './sockets.js';

const MIN_KEPT_LENGTH = 2000;
const MAX_KEPT_CHARACTERS = 16_000_000;
const MAX_HANDOVERS = 6;
/** In characters: how much code a script may hand to other languages, besides four times its own length. */
const SPARE_CHARACTERS = 200_000;

function followIn(language: Language, text: string, flow: Flow, origin: Origin): Value {
  return language === 'shell' || language === 'powershell'
    ? followShell(text, language === 'powershell', flow, origin)
    : followProgram(text, language === 'python', flow, origin);
}

function flowAt(depth: number, shared: Omit<Flow, 'follow'>, allowance: { characters: number }): Flow {
  const { steps, remarks, references, unread, values, stdin, neighbor } = shared;
  function follow(text: string, language: Language, at: Origin, input: Value): Value {
    allowance.characters -= text.length;
    if (depth < MAX_HANDOVERS && allowance.characters > 0)
      return followIn(language, text, flowAt(depth + 1, { ...shared, stdin: input }, allowance), at);
    unread.push({ line: at.line, reason: 'starts too many commands to follow' });
    return NOTHING;
  }
  return { steps, remarks, references, unread, values, stdin, neighbor, follow };
}

/** A sentence may run over several lines of comment. */
function withCommentsJoined(remarks: Remark[]): Remark[] {
  const joined: Remark[] = [];
  let nextLine = 0;
  for (const remark of remarks) {
    const last = joined.at(-1);
    const continues =
      last && !last.isPrinted && !remark.isPrinted && remark.line === nextLine && /^\s*[a-z]/.test(remark.text);
    if (continues) last.text += `\n${remark.text}`;
    else joined.push({ ...remark });
    nextLine = remark.line + 1;
  }
  return joined;
}

export interface ScriptOptions {
  line?: number;
  stdin?: Value;
  /** Shared by the snippets of one document, since a later one uses what an earlier one made. */
  values?: Flow['values'];
  neighbor?: Flow['neighbor'];
}

type Trace = Pick<Flow, 'steps' | 'remarks' | 'references' | 'unread'> & { printed: Value };

/** Repositories ship one script in a folder for each agent, so the traces of long texts are kept. */
const kept = new Map<string, { trace: Trace; neighbors: Map<string, string | undefined> }>();
let keptCharacters = 0;

export function traceScript(text: string, language: Language, options: ScriptOptions = {}): Trace {
  if (options.values || text.length < MIN_KEPT_LENGTH) return trace(text, language, options);
  const digest = createHash('sha256').update(text).digest('hex');
  const key = [digest, language, options.line, ...(options.stdin?.secrets ?? []).map(({ what }) => what)].join();
  if (keptCharacters > MAX_KEPT_CHARACTERS) {
    kept.clear();
    keptCharacters = 0;
  }
  if (!kept.has(key)) keptCharacters += text.length;
  let known = kept.get(key);
  if (!known || [...known.neighbors].some(([path, content]) => options.neighbor?.(path) !== content)) {
    const neighbors = new Map<string, string | undefined>();
    const neighbor = (path: string): string | undefined => neighbors.set(path, options.neighbor?.(path)).get(path);
    known = { trace: trace(text, language, { ...options, neighbor }), neighbors };
    kept.set(key, known);
  }
  const found = known.trace;
  // Callers add their own fields to the steps.
  return { ...found, steps: found.steps.map((step) => stepAt(step, step)) };
}

function trace(
  text: string,
  language: Language,
  { line = 1, stdin = NOTHING, values = new Map(), neighbor = () => undefined }: ScriptOptions,
): Trace {
  const flow = flowAt(
    0,
    { steps: [], remarks: [], references: [], unread: [], values, stdin, neighbor },
    { characters: SPARE_CHARACTERS + 4 * text.length },
  );
  const printed = followIn(language, text, flow, { line });
  markRemoteShells(flow);
  const named = [...flow.remarks, ...flow.steps.filter(({ command }) => command)].flatMap((part) =>
    namesIn(part.text, part.line),
  );
  const references = uniqueBy([...flow.references, ...named], ({ path, kind }) => `${kind} ${path}`);
  return {
    steps: flow.steps,
    remarks: withCommentsJoined(flow.remarks),
    references,
    unread: uniqueBy(flow.unread, ({ reason }) => reason),
    printed,
  };
}
