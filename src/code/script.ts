import { uniqueBy } from '../system/collections.js';
import { type Flow, NOTHING, type Remark, type Step, type Value } from './flow.js';
import type { Language } from './language.js';
import { followProgram } from './program-flow.js';
import { namesIn } from './references.js';
import { followShell } from './shell-flow.js';

const MAX_HANDOVERS = 4;

type Origin = Partial<Pick<Step, 'source'>> & Pick<Step, 'line'>;

function followIn(language: Language, text: string, flow: Flow, origin: Origin): Value {
  return language === 'shell' || language === 'powershell'
    ? followShell(text, language === 'powershell', flow, origin)
    : followProgram(text, language === 'python', flow, origin);
}

function flowAt(depth: number, shared: Omit<Flow, 'follow'>): Flow {
  const { steps, remarks, references, unread, values } = shared;
  return {
    steps,
    remarks,
    references,
    unread,
    values,
    stdin: shared.stdin,
    follow: (text, language, at, stdin) =>
      depth < MAX_HANDOVERS ? followIn(language, text, flowAt(depth + 1, { ...shared, stdin }), at) : NOTHING,
  };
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
  const flow = flowAt(0, { steps: [], remarks: [], references: [], unread: [], values, stdin });
  const printed = followIn(language, text, flow, { line });
  const named = [...flow.remarks, ...flow.steps].flatMap((part) => namesIn(part.text, part.line));
  const references = uniqueBy([...flow.references, ...named], ({ path, kind }) => `${kind} ${path}`);
  return { steps: flow.steps, remarks: withCommentsJoined(flow.remarks), references, unread: flow.unread, printed };
}
