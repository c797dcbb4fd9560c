// Tools whose names are ordinary words too: knitting yarn, a black border, a line of poetry.
import type { Span } from '../../text/phrases.js';
import { stemSet, wordSet } from '../../text/words.js';
import type { Source } from './reading/reading.js';
import type { Statement } from './reading/statement.js';

const NAMES = wordSet('yarn bun black poetry pest moment jasmine mocha jest pip ruff prettier cypress puppeteer');
const SOFTWARE =
  stemSet(`cli command package dependency install workspace lockfile lock runtime runner run test spec framework format
  formatter lint linter library plugin config script environment shell api code python javascript typescript node php build repo project`);
const MIN_SENTENCE_LENGTH = 5;

/** In a skill it is one if it is written as plain lower-case prose, and nothing around it speaks of software. */
export function isOrdinaryWord({ end }: Span, statement: Statement, { purpose }: Source): boolean {
  const { words, sentence, frames, quote } = statement;
  const name = words[end - 1];
  if (
    !name ||
    !NAMES.has(name.text) ||
    !quote.includes(name.text) ||
    purpose.length === 0 ||
    sentence.length < MIN_SENTENCE_LENGTH
  )
    return false;
  return ![sentence, ...frames, purpose].flat().some(({ stem, isCode }) => isCode || SOFTWARE.has(stem));
}
