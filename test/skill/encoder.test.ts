import fc from 'fast-check';
import { get_encoding } from 'tiktoken';
import { expect, test } from 'vitest';
import { loadEncoder } from '../../src/skill/tokens/encoder.js';

test("the encoder's counts are tiktoken's", async () => {
  const [count, tiktoken] = [await loadEncoder(), get_encoding('cl100k_base')];
  const piece = fc.oneof(
    fc.lorem(),
    fc.string(),
    fc.string({ unit: fc.constantFrom(..."asé1 \n\r\t'.-\0\x7f\u00a0") }),
    fc.constantFrom('\n\n', '    ', '俳句', 'привет', '👩‍💻', "It's", '2048', '<|endoftext|>'),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(count(pieces.join(''))).toBe(tiktoken.encode_ordinary(pieces.join('')).length);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
