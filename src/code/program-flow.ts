// Follows data through a Python or JavaScript program.
import type { Flow, Origin, Value } from './flow.js';
import { parseJavaScript } from './javascript-syntax.js';
import { javaScriptLibrary, type Library, pythonLibrary } from './library-calls.js';
import type { Budget } from './program-functions.js';
import { Recorder } from './program-recorder.js';
import { Interpreter } from './program-statements.js';
import { parsePython } from './python-syntax.js';

const libraries: { python?: Library; javascript?: Library } = {};

/** A program has about one node for every ten characters. */
function budgetFor({ length }: string): Budget {
  return { spent: 0, free: Math.min(5000 + length, 30_000), limit: 200_000 + length };
}

/** Returns what the program prints. */
export function followProgram(text: string, isPython: boolean, flow: Flow, origin: Origin): Value {
  const recorder = new Recorder(text, isPython, flow, origin);
  const name = isPython ? 'python' : 'javascript';
  libraries[name] ??= isPython ? pythonLibrary() : javaScriptLibrary();
  try {
    const { body, comments } = isPython ? parsePython(text) : parseJavaScript(text);
    for (const comment of comments) recorder.remark(comment.offset, comment.text, false);
    if (!new Interpreter(recorder, libraries[name], budgetFor(text)).follow(body))
      flow.unread.push({ line: origin.line, reason: 'makes too many calls to follow' });
  } catch (error) {
    // A broken program gives a tree with holes, and one such file must not stop the examination of the rest.
    const reason = error instanceof RangeError ? 'is nested too deeply to follow' : 'could not be parsed';
    flow.unread.push({ line: origin.line, reason });
  }
  return recorder.printed;
}
