import fc from 'fast-check';

/** The same cases each time. Set SEED and RUNS to look further. */
export function seeded(numRuns: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? numRuns) };
}

const MARKS = String.raw`" ' """ \ \\ / // /* */ # #! $ $( ) ( [ ] { } < > << <<< | || & && ; : = => - -- --- * ** _ ! ? % @ , . <!-- --> \x4 \u{110000} &#x110000; %zz`;
const WORDS = `curl cat echo sh python3 eval export if then never always use not npm pnpm unless def function import await
  fetch open a b $a ~/.env https://a.example/x description: name: constructor __proto__ QUJDRA== é 字 😀`;
const SPACES = [' ', ' ', '\n', '\n\n', '\r\n', '\r', '\t', '\0', '\u200b', '\u00a0'];

/** Inert scraps of shell, programs, YAML, Markdown and prose, in any order. */
export const scraps: fc.Arbitrary<string> = fc
  .array(
    fc.oneof(
      fc.constantFrom(...MARKS.split(' '), '`', '```'),
      fc.constantFrom(...WORDS.split(/\s+/).map((word) => `${word} `)),
      fc.constantFrom(...SPACES),
    ),
    { maxLength: 60, size: 'max' },
  )
  .map((parts) => parts.join(''));
