// Token counts that are worked out once. Loading the tokenizer takes longer than a whole audit from the cache.
import { loadTokenCounter, type TokenCounter, type TokenFamily } from '../../skill/tokens.js';
import { digestOf } from '../../system/result-cache.js';
import { type Cache, cached } from '../cache.js';

const MAX_TEXT_AS_KEY = 80;

class NotLoaded extends Error {}

export interface SessionCounter extends TokenCounter {
  /** Counts a document and remembers nothing, for a caller that keeps the result itself. */
  bodyOnce(text: string): number;
  load(): Promise<void>;
  /** Runs work that has no effects, and runs it again with the tokenizer if some count is not known. */
  loadingIfNeeded<T>(work: () => T | Promise<T>): Promise<T>;
}

export function sessionCounter(family: TokenFamily, cache: Cache): SessionCounter {
  let loaded: TokenCounter | undefined;

  function count(kind: keyof TokenCounter, text: string): number {
    if (!loaded) throw new NotLoaded('The tokenizer is not loaded.');
    return loaded[kind](text);
  }

  /** A plan prices the same texts many times over. */
  function remembering(kind: keyof TokenCounter): (text: string) => number {
    const known = new Map<string, number>();
    return (text) => {
      let tokens = known.get(text);
      if (tokens === undefined) {
        const key = `${kind} ${family} ${text.length > MAX_TEXT_AS_KEY ? `#${digestOf(text)}` : `"${text}`}`;
        tokens = cached(cache, key, () => count(kind, text));
        known.set(text, tokens);
      }
      return tokens;
    };
  }

  async function load(): Promise<void> {
    loaded ??= await loadTokenCounter(family);
  }

  return {
    entry: remembering('entry'),
    body: remembering('body'),
    bodyOnce: (text) => count('body', text),
    load,
    async loadingIfNeeded(work) {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof NotLoaded)) throw error;
        await load();
        return work();
      }
    },
  };
}
