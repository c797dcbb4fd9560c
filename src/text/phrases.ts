// Finds the phrases of a vocabulary in one pass, whatever its size.
//
// Phrases are separated by commas, and match by stem. In a phrase:
//   a|b  either word        a?  an optional word       …  up to five other words     ……  up to twelve
//   =a   only as spelled    `a  opening code           .a only after a dot           >a  only after a pipe
//   ^    the first word     $   the last word          ;  the end of a clause        #   a number
//   {a}  one of the phrases of the term `a`, which may be optional too
import { groupBy } from '../system/collections.js';
import { isNumber, openerOf, stemOf, type Word } from './words.js';

const GAPS: Record<string, number> = { '…': 5, '……': 12 };
const CLAUSE_BREAK = /[,;:.!?()|—–]| - /;

/** Lists of phrases by name, for use in other phrases. */
export type Terms = Readonly<Record<string, string>>;

interface WordSlot {
  kind: 'word';
  stems: Set<string>;
  spellings: string[];
  needsSpelling: boolean;
  needsCode: boolean;
  needsDot: boolean;
  needsPipe: boolean;
}

type Slot = { isOptional: boolean } & (
  | WordSlot
  | { kind: 'term'; phrases: Slot[][]; byFirstStem: Map<string, Slot[][]>; wordless: Slot[][] }
  | { kind: 'gap'; length: number }
  | { kind: 'start' | 'end' | 'break' }
);

export interface Span {
  start: number;
  /** Past its last word. */
  end: number;
}

export interface Found<Meaning> extends Span {
  meaning: Meaning;
}

function slotOf(written: string, terms: Terms): Slot {
  const isOptional = written.endsWith('?');
  const source = isOptional ? written.slice(0, -1) : written;
  if (source === '^' || source === '$' || source === ';')
    return { isOptional, kind: source === '^' ? 'start' : source === '$' ? 'end' : 'break' };
  if (source.startsWith('…')) return { isOptional, kind: 'gap', length: GAPS[source] ?? 0 };
  if (source.startsWith('{')) {
    const phrases = terms[source.slice(1, -1)];
    if (!phrases) throw new Error(`There is no term ${source}.`);
    return { isOptional, kind: 'term', ...termOf(phrases, terms) };
  }
  const words = source.replace(/^[`=.>]/, '').split('|');
  return {
    isOptional,
    kind: 'word',
    stems: new Set(words.map(stemOf)),
    spellings: words,
    needsSpelling: /^[=`]/.test(source),
    needsCode: source.startsWith('`'),
    needsDot: source.startsWith('.'),
    needsPipe: source.startsWith('>'),
  };
}

function parse(phrases: string, terms: Terms): Slot[][] {
  return phrases.split(',').map((phrase) =>
    phrase
      .trim()
      .split(/\s+/)
      .map((slot) => slotOf(slot, terms)),
  );
}

type Term = Pick<Extract<Slot, { kind: 'term' }>, 'phrases' | 'byFirstStem' | 'wordless'>;

const parsedTerms = new WeakMap<Terms, Map<string, Term>>();

function termOf(source: string, terms: Terms): Term {
  const known = parsedTerms.get(terms) ?? new Map<string, Term>();
  parsedTerms.set(terms, known);
  let term = known.get(source);
  if (!term) {
    const phrases = parse(source, terms);
    const entries = phrases.flatMap((slots) =>
      [...new Set(firstWords(slots).map(stemOf))].map((stem) => ({ stem, slots })),
    );
    const groups = [...groupBy(entries, ({ stem }) => stem)];
    // A phrase such as `;` has no first word, and may match anywhere.
    const wordless = phrases.filter((slots) => firstWords(slots).length === 0);
    const byFirstStem = new Map(
      groups.map(([stem, group]) => [stem, [...group.map(({ slots }) => slots), ...wordless]]),
    );
    term = { phrases, byFirstStem, wordless };
    known.set(source, term);
  }
  return term;
}

function fits(
  { stems, spellings, needsSpelling, needsCode, needsDot, needsPipe }: WordSlot,
  word: Word | undefined,
): boolean {
  if (!word || (needsCode && !word.opensCode) || (needsDot && !word.gap.endsWith('.'))) return false;
  if (needsPipe && !(word.isCode && word.gap.includes('|'))) return false;
  if (needsSpelling) return spellings.includes(word.text);
  return stems.has(word.stem) || (stems.has('#') && isNumber(word));
}

/** What is left of the phrases around a term, once the term has matched. */
interface Rest {
  slots: Slot[];
  next: number;
  outer: Rest | undefined;
}

interface Search {
  words: Word[];
  splitsCompounds: boolean;
}

function holdsAt(kind: 'start' | 'end' | 'break', words: Word[], at: number): boolean {
  if (kind === 'break') return CLAUSE_BREAK.test(words[at]?.gap ?? '.') && !words[at]?.isJoined;
  return at === (kind === 'start' ? 0 : words.length);
}

/** Where the phrase ends, or -1. */
function endOf(slots: Slot[], next: number, at: number, rest: Rest | undefined, search: Search): number {
  const { words } = search;
  const slot = slots[next];
  if (!slot) {
    if (rest) return endOf(rest.slots, rest.next, at, rest.outer, search);
    return words[at]?.isJoined && !search.splitsCompounds ? -1 : at;
  }
  let end = -1;
  if (slot.kind === 'word') {
    if (fits(slot, words[at])) end = endOf(slots, next + 1, at + 1, rest, search);
  } else if (slot.kind === 'gap') {
    for (let after = at; end < 0 && after <= Math.min(at + slot.length, words.length); after++)
      end = endOf(slots, next + 1, after, rest, search);
  } else if (slot.kind === 'term') {
    for (const phrase of slot.byFirstStem.get(words[at]?.stem ?? '') ?? slot.wordless) {
      if (end < 0) end = endOf(phrase, 0, at, { slots, next: next + 1, outer: rest }, search);
    }
  } else if (holdsAt(slot.kind, words, at)) end = endOf(slots, next + 1, at, rest, search);
  return end < 0 && slot.isOptional ? endOf(slots, next + 1, at, rest, search) : end;
}

/** The words that can open a phrase. */
function firstWords([first, ...others]: Slot[]): string[] {
  if (!first) return [];
  const own = first.kind === 'word' ? first.spellings : first.kind === 'term' ? first.phrases.flatMap(firstWords) : [];
  return first.isOptional || first.kind === 'start' ? [...own, ...firstWords(others)] : own;
}

interface Phrase<Meaning> {
  meaning: Meaning;
  slots: Slot[];
  firstWords: Set<string>;
}

/** The phrases, filed under the number of each stem that can open them. */
function indexOf<Meaning>(
  vocabulary: Iterable<readonly [Meaning, string]>,
  terms: Terms,
): (Phrase<Meaning>[] | undefined)[] {
  const entries = [...vocabulary].flatMap(([meaning, phrases]) =>
    parse(phrases, terms).flatMap((slots) => {
      const phrase = { meaning, slots, firstWords: new Set(firstWords(slots)) };
      return [...new Set([...phrase.firstWords].map(stemOf))].map((stem) => ({ opener: openerOf(stem), phrase }));
    }),
  );
  const groups = groupBy(entries, ({ opener }) => opener);
  return Array.from({ length: Math.max(0, ...groups.keys()) + 1 }, (_, opener) =>
    groups.get(opener)?.map(({ phrase }) => phrase),
  );
}

export type PhraseFinder<Meaning> = (words: Word[]) => Found<Meaning>[];

const NO_TERMS: Terms = {};

/**
 * Results come by start, the longest first. Unless told to, it finds no `pnpm` in `pnpm-lock.yaml`. `opensAsSpelled` is
 * for orders, whose verb has one form, except after "by": "fabricate" and "Fabric" share a stem.
 */
export function phraseFinder<Meaning>(
  vocabulary: Iterable<readonly [Meaning, string]>,
  { splitsCompounds = false, opensAsSpelled = false, terms = NO_TERMS } = {},
): PhraseFinder<Meaning> {
  const index = indexOf(vocabulary, terms);
  return (words) => {
    const found: Found<Meaning>[] = [];
    const search = { words, splitsCompounds };
    for (let start = 0; start < words.length; start++) {
      const word = words[start];
      const phrases = word && word.opener < index.length ? index[word.opener] : undefined;
      if (!word || !phrases) continue;
      for (const { meaning, slots, firstWords: spellings } of phrases) {
        if (opensAsSpelled && !spellings.has(word.text) && words[start - 1]?.text !== 'by') continue;
        const [first] = slots;
        const isCut = word.isJoined && !splitsCompounds && !(first?.kind === 'word' && first.needsDot);
        const end = isCut ? -1 : endOf(slots, 0, start, undefined, search);
        if (end >= 0) found.push({ meaning, start, end });
      }
    }
    return found.length > 1 ? found.sort((a, b) => a.start - b.start || b.end - a.end) : found;
  };
}

export function phraseTest(phrases: string, terms: Terms = NO_TERMS): (words: Word[]) => boolean {
  const find = phraseFinder([[true, phrases]], { splitsCompounds: true, terms });
  return (words) => find(words).length > 0;
}
