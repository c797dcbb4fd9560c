// Follows data through a Python or JavaScript program.
import type { Flow, Origin, Value } from './flow.js';
import { parseJavaScript } from './javascript-syntax.js';
import { javaScriptLibrary, type Library, pythonLibrary } from './library-calls.js';
import type { Budget } from './program-functions.js';
import { Recorder } from './program-recorder.js';
import { Interpreter } from './program-statements.js';
import { parsePython } from './python-syntax.js';
import type { SyntaxTree } from './syntax-tree.js';

const MAX_KEPT_TREES = 64;
const MAX_KEPT_LENGTH = 64_000;
const pythonTrees = new Map<string, SyntaxTree>();
const javaScriptTrees = new Map<string, SyntaxTree>();
const libraries: { python?: Library; javascript?: Library } = {};

/** A program has about one node for every ten characters. */
function budgetFor({ length }: string): Budget {
  return { spent: 0, free: Math.min(5000 + length, 30_000), limit: 200_000 + length };
}

/** A file is parsed for itself and for each script that imports it. */
function treeOf(text: string, isPython: boolean): SyntaxTree {
  const trees = isPython ? pythonTrees : javaScriptTrees;
  const tree = trees.get(text) ?? (isPython ? parsePython(text) : parseJavaScript(text));
  trees.delete(text);
  if (text.length < MAX_KEPT_LENGTH) trees.set(text, tree);
  if (trees.size > MAX_KEPT_TREES) trees.delete(trees.keys().next().value ?? '');
  return tree;
}

/** Returns what the program prints. */
export function followProgram(text: string, isPython: boolean, flow: Flow, origin: Origin): Value {
  const recorder = new Recorder(text, isPython, flow, origin);
  const name = isPython ? 'python' : 'javascript';
  libraries[name] ??= isPython ? pythonLibrary() : javaScriptLibrary();
  const library = libraries[name];
  recorder.loadModule = (source, at) => {
    const inner = new Recorder(source, isPython, flow, at);
    try {
      return new Interpreter(inner, library, budgetFor(source)).asModule(treeOf(source, isPython).body);
    } catch {
      // The file's own report says that it could not be read.
      return undefined;
    }
  };
  try {
    const { body, comments } = treeOf(text, isPython);
    for (const comment of comments) recorder.remark(comment.offset, comment.text, false);
    if (!new Interpreter(recorder, library, budgetFor(text)).follow(body))
      flow.unread.push({ line: origin.line, reason: 'makes too many calls to follow' });
  } catch (error) {
    // A broken program gives a tree with holes, and one such file must not stop the examination of the rest.
    const reason = error instanceof RangeError ? 'is nested too deeply to follow' : 'could not be parsed';
    flow.unread.push({ line: origin.line, reason });
  }
  return recorder.printed;
}
