import type { Tiktoken } from 'tiktoken/lite';
import { countingByChunks } from './chunks.js';

/** V8 would optimize the code that builds the encoder, which runs once. That costs more than the building itself. */
const OPTIMIZE_LATE = '--wasm-tiering-budget=2000000000';

/** Counts with tiktoken's cl100k_base. The lite build holds no vocabulary of its own, so only that one is shipped. */
export async function loadEncoder(): Promise<(text: string) => number> {
  (await import('node:v8')).setFlagsFromString(OPTIMIZE_LATE);
  const [lite, { default: vocabulary }] = await Promise.all([
    import('tiktoken/lite'),
    import('tiktoken/encoders/cl100k_base.json', { with: { type: 'json' } }),
  ]);
  // Building it is slow, and the doctor counts nothing unless a body is large.
  let encoder: Tiktoken | undefined;
  return countingByChunks((text) => {
    encoder ??= new lite.Tiktoken(vocabulary.bpe_ranks, vocabulary.special_tokens, vocabulary.pat_str);
    // `encode` throws on text such as <|endoftext|>.
    return encoder.encode_ordinary(text).length;
  });
}
