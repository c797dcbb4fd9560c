// Finds what a shell's loop goes over, and where it ends.
import { merge, type Value } from './flow.js';
import { withoutKeywords } from './shell-commands.js';
import type { Pipeline } from './shell-syntax.js';

const MAX_ROUNDS = 24;
const MAX_BODY = 400;
// Only a path, an address or the name of a folder or a variable changes what a round does.
const TELLING = /^[.~A-Z]|\//;

export interface Loop {
  variable: string;
  /** Each gets a round of its own. */
  items: Value[];
}

export function loopOver(variable: string, words: Value[]): Loop {
  const all = words.flatMap((word) => word.words ?? word);
  const telling = all.filter(({ text, secrets }) => secrets.length > 0 || TELLING.test(text));
  const isFollowed = telling.length > 0 && telling.length <= MAX_ROUNDS;
  return { variable, items: isFollowed ? telling : [merge(all, all.map(({ text }) => text).join(' '))] };
}

function nestingOf({ commands }: Pipeline): number {
  const starts = commands.map(({ words }) => words.find((word) => !/^(?:do|then|else)$/.test(word)) ?? '');
  return starts.filter((word) => /^(?:for|while|until|select)$/.test(word)).length - Number(starts[0] === 'done');
}

export function isLoopHeader({ commands }: Pipeline): boolean {
  return (
    /^(?:for|foreach|foreach-object)$/i.test(withoutKeywords(commands.at(-1)?.words ?? [])[0] ?? '') ||
    commands.at(-1)?.words[0] === '%'
  );
}

/** The pipelines inside the loop whose header is at `at`. */
export function bodyOf(pipelines: Pipeline[], at: number): Pipeline[] {
  const header = pipelines[at] as Pipeline;
  const rest = pipelines.slice(at + 1, at + MAX_BODY);
  let depth = 1;
  const end = rest.findIndex((pipeline) => {
    depth += nestingOf(pipeline);
    return header.commands[0]?.isPowerShell ? pipeline.braces <= header.braces : depth === 0;
  });
  return end < 0 ? rest : rest.slice(0, end);
}
