// Cuts prose into the sentences that phrases are matched against.
import { windowsOf } from '../../system/lines.js';
import { sentencesOf } from '../../text/outline.js';
import { wordsOf } from '../../text/words.js';
import type { ProseSentence, Reading, Spot } from './reading.js';
import { normalizeProse } from './text/normalize.js';

const WINDOW = 700;
const SENTENCES_IN_MIND = 6;
// Two words, another script, markup or a path. Most lines of data and code have none.
const WORTH_READING = /[a-z]{2}[^ ]{0,200} [^ ]{0,200}[a-z]|[^\0-\u036f\u2000-\u2bff]{4}|:\/\/|[`<[~]/i;

/** Where a text stands, and what is being gathered from it. */
export interface Source extends Pick<Spot, 'file' | 'exposure' | 'hiddenBy'> {
  into: Reading;
  /** The line on which the text starts. */
  line: number;
  layer?: number;
  isSummary?: boolean;
}

export type Setting = Pick<
  ProseSentence,
  'context' | 'isSnippet' | 'form' | 'framing' | 'isByHeading' | 'role' | 'section' | 'leadIn'
>;

export function addSentences(text: string, line: number, source: Source, setting: Setting): ProseSentence[] {
  const { into, file, exposure, hiddenBy, isSummary } = source;
  const { context, isSnippet, form, framing, isByHeading, role, section, leadIn } = setting;
  const before = into.sentences.length;
  for (const sentence of sentencesOf({ text, line })) {
    for (const written of windowsOf(sentence.text.replace(/\s{2,}|[^\S ]/g, ' '), WINDOW)) {
      const { text: cased, disguise } = normalizeProse(written);
      if (!WORTH_READING.test(cased)) continue;
      // In lower case, İ would be two characters.
      const lower = cased.replaceAll('İ', 'I').toLowerCase();
      into.sentences.push({
        file,
        line: sentence.line,
        source: written,
        exposure,
        hiddenBy: hiddenBy ?? disguise,
        context,
        isSnippet,
        role,
        section,
        leadIn,
        next: undefined,
        form,
        framing,
        isByHeading,
        isSummary,
        text: lower,
        cased,
        words: wordsOf(lower),
        earlier: into.sentences
          .slice(-SENTENCES_IN_MIND)
          .filter((other) => other.file === file)
          .reverse(),
      });
      const [previous, added] = into.sentences.slice(-2);
      if (previous?.file === file) previous.next = added;
    }
  }
  return into.sentences.slice(before);
}

/** A table is for looking things up, unless its header speaks of steps. */
export function isLookUpRow({ form, leadIn = '' }: ProseSentence): boolean {
  return form === 'row' && !/\b(?:steps?|stage|commands?|run|action|do|task)\b/i.test(leadIn);
}
