/**
 * Counts with tiktoken's cl100k_base, which is loaded on the first call. The port is plain JavaScript: tiktoken's own
 * package is WebAssembly, which nobody who vets this plugin could read.
 */
export async function loadEncoder(): Promise<(text: string) => number> {
  const { countTokens } = await import('gpt-tokenizer/encoding/cl100k_base');
  // By default it throws on text such as <|endoftext|>.
  return (text) => countTokens(text, { disallowedSpecial: new Set() });
}
