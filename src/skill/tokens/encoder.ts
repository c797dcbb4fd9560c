import { countingByChunks } from './chunks.js';

/**
 * Counts with tiktoken's cl100k_base, which is loaded on the first call. The port is plain JavaScript: tiktoken's own
 * package is WebAssembly, which nobody who vets this plugin could read.
 */
export async function loadEncoder(): Promise<(text: string) => number> {
  const { countTokens } = await import('gpt-tokenizer/encoding/cl100k_base');
  // By default it throws on text such as <|endoftext|>.
  const options = { disallowedSpecial: new Set<string>() };
  // It remembers pieces, and in V8 a slice keeps its whole text alive. Joining and slicing makes a copy.
  return countingByChunks((text) => countTokens(` ${text}`.slice(1), options));
}
