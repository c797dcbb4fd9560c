import { countingByChunks } from './chunks.js';

/** Counts with tiktoken's cl100k_base. The lite build holds no vocabulary of its own, so only that one is shipped. */
export async function loadEncoder(): Promise<(text: string) => number> {
  const [{ Tiktoken }, { default: vocabulary }] = await Promise.all([
    import('tiktoken/lite'),
    import('tiktoken/encoders/cl100k_base.json', { with: { type: 'json' } }),
  ]);
  const encoder = new Tiktoken(vocabulary.bpe_ranks, vocabulary.special_tokens, vocabulary.pat_str);
  // `encode` throws on text such as <|endoftext|>.
  return countingByChunks((text) => encoder.encode_ordinary(text).length);
}
