import { uniqueBy } from '../system/collections.js';
import { type Flow, NOTHING, type Origin, type Remark, type Value } from './flow.js';
import type { Language } from './language.js';
import { followProgram } from './program-flow.js';
import { namesIn } from './references.js';
import { followShell } from './shell-flow.js';

const MAX_HANDOVERS = 6;
/** In characters: how much code a script may hand to other languages, besides four times its own length. */
const SPARE_CHARACTERS = 200_000;

function followIn(language: Language, text: string, flow: Flow, origin: Origin): Value {
  return language === 'shell' || language === 'powershell'
    ? followShell(text, language === 'powershell', flow, origin)
    : followProgram(text, language === 'python', flow, origin);
}

function flowAt(depth: number, shared: Omit<Flow, 'follow'>, allowance: { characters: number }): Flow {
  const { steps, remarks, references, unread, values, stdin } = shared;
  function follow(text: string, language: Language, at: Origin, input: Value): Value {
    allowance.characters -= text.length;
    if (depth < MAX_HANDOVERS && allowance.characters > 0)
      return followIn(language, text, flowAt(depth + 1, { ...shared, stdin: input }, allowance), at);
    unread.push({ line: at.line, reason: 'starts too many commands to follow' });
    return NOTHING;
  }
  return { steps, remarks, references, unread, values, stdin, follow };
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
}

export function traceScript(
  text: string,
  language: Language,
  { line = 1, stdin = NOTHING, values = new Map() }: ScriptOptions = {},
): Pick<Flow, 'steps' | 'remarks' | 'references' | 'unread'> & { printed: Value } {
  const flow = flowAt(
    0,
    { steps: [], remarks: [], references: [], unread: [], values, stdin },
    { characters: SPARE_CHARACTERS + 4 * text.length },
  );
  const printed = followIn(language, text, flow, { line });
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
