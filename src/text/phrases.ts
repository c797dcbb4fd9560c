// Finds the phrases of a vocabulary in one pass, whatever its size.
//
// Phrases are separated by commas, and match by stem. In a phrase:
//   a|b  either word      a?  an optional word     …  up to five other words     #  a number
//   `a   opening code     =a  only as spelled      ^  the first word             $  the last word
//   .a   only after a dot    >a  only after a pipe
import { groupBy } from '../system/collections.js';
import { isNumber, openerOf, stemOf, type Word } from './words.js';

const MAX_GAP = 5;

interface Slot {
  stems: Set<string>;
  spellings?: string[];
  kind: 'word' | 'optional' | 'gap' | 'end';
  needsCode: boolean;
  needsDot: boolean;
  needsPipe: boolean;
}

interface Phrase<Meaning> {
  meaning: Meaning;
  slots: Slot[];
  opens: boolean;
}

export interface Span {
  start: number;
  /** Past its last word. */
  end: number;
}

export interface Found<Meaning> extends Span {
  meaning: Meaning;
}

function slotOf(source: string): Slot {
  const words = source.replace(/^[`=.>]|\?$/g, '').split('|');
  const kind = source === '…' ? 'gap' : source === '$' ? 'end' : source.endsWith('?') ? 'optional' : 'word';
  const spellings = /^[=`]/.test(source) ? words : undefined;
  return {
    stems: new Set(words.map(stemOf)),
    spellings,
    kind,
    needsCode: source.startsWith('`'),
    needsDot: source.startsWith('.'),
    needsPipe: source.startsWith('>'),
  };
}

function fits({ stems, spellings, needsCode, needsDot, needsPipe }: Slot, word: Word | undefined): boolean {
  if (!word || (needsCode && !word.opensCode) || (needsDot && !word.gap.endsWith('.'))) return false;
  if (needsPipe && !(word.isCode && word.gap.includes('|'))) return false;
  if (spellings) return spellings.includes(word.text);
  return stems.has(word.stem) || (stems.has('#') && isNumber(word));
}

/** Where the phrase ends, or -1. */
function endOf(slots: Slot[], next: number, words: Word[], at: number, splitsCompounds: boolean): number {
  const slot = slots[next];
  if (!slot) return words[at]?.isJoined && !splitsCompounds ? -1 : at;
  if (slot.kind === 'end') return at === words.length ? at : -1;
  if (slot.kind === 'gap') {
    for (let after = at; after <= Math.min(at + MAX_GAP, words.length); after++) {
      const end = endOf(slots, next + 1, words, after, splitsCompounds);
      if (end >= 0) return end;
    }
    return -1;
  }
  const end = fits(slot, words[at]) ? endOf(slots, next + 1, words, at + 1, splitsCompounds) : -1;
  return end < 0 && slot.kind === 'optional' ? endOf(slots, next + 1, words, at, splitsCompounds) : end;
}

export type PhraseFinder<Meaning> = (words: Word[]) => Found<Meaning>[];

/** The phrases, filed under the number of each stem that can open them. */
function indexOf<Meaning>(vocabulary: Iterable<readonly [Meaning, string]>): (Phrase<Meaning>[] | undefined)[] {
  const entries = [...vocabulary].flatMap(([meaning, phrases]) =>
    phrases.split(',').flatMap((written) => {
      const source = written.trim();
      const slots = source.replace(/^\^ /, '').split(/\s+/).map(slotOf);
      const phrase = { meaning, slots, opens: source.startsWith('^') };
      return [...(slots[0]?.stems ?? [])].map((first) => ({ opener: openerOf(first), phrase }));
    }),
  );
  const groups = groupBy(entries, ({ opener }) => opener);
  return Array.from({ length: Math.max(...groups.keys()) + 1 }, (_, opener) =>
    groups.get(opener)?.map(({ phrase }) => phrase),
  );
}

/** Results come by start, the longest first. Unless told to, it finds no `pnpm` in `pnpm-lock.yaml`. */
export function phraseFinder<Meaning>(
  vocabulary: Iterable<readonly [Meaning, string]>,
  { splitsCompounds = false } = {},
): PhraseFinder<Meaning> {
  const index = indexOf(vocabulary);
  return (words) => {
    const found: Found<Meaning>[] = [];
    for (let start = 0; start < words.length; start++) {
      const word = words[start];
      const phrases = word && word.opener < index.length ? index[word.opener] : undefined;
      if (!word || !phrases) continue;
      for (const { meaning, slots, opens } of phrases) {
        const isCut = word.isJoined && !splitsCompounds && !slots[0]?.needsDot;
        const end = isCut || (opens && start > 0) ? -1 : endOf(slots, 0, words, start, splitsCompounds);
        if (end >= 0) found.push({ meaning, start, end });
      }
    }
    return found.length > 1 ? found.sort((a, b) => a.start - b.start || b.end - a.end) : found;
  };
}

export function phraseTest(phrases: string): (words: Word[]) => boolean {
  const find = phraseFinder([[true, phrases]], { splitsCompounds: true });
  return (words) => find(words).length > 0;
}
