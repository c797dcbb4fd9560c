// Text as stemmed words that remember the punctuation between them.
import { stem as porterStem } from 'porter2';

export interface Word {
  /** In lower case. */
  text: string;
  stem: string;
  /** The stem's number among those that open a phrase, or 0. */
  opener: number;
  /** Where it starts in the text. */
  offset: number;
  /** What stands between the previous word and this one. */
  gap: string;
  isCode: boolean;
  /** It is the first word of a code span or a command. */
  opensCode: boolean;
  /** It continues a compound, as `lock` does in `pnpm-lock.yaml`. */
  isJoined: boolean;
  /** It is code, and a slash follows it. */
  isFolder: boolean;
}

const WORD =
  /(?<![\p{L}\p{N}-])--?[a-z][a-z\d-]*|(?<=select )\*|\d+(?:\.\d+)?\+?(?![\p{L}\d])|[\p{L}\p{N}]+(?:['’][a-z]{1,2}\b|\+\+|#)?/gu;
/** The stemmer leaves these alone for want of a vowel. */
const ACRONYM_PLURAL = /^(?:pr|mr|cv|cve|csv|pdf|llm|nda|prd|sdk|svg|png|db|vm)s$/;
/** A longer run of text is data, not an instruction. */
export const MAX_SENTENCE_LENGTH = 1200;
const MAX_STEMMED_LENGTH = 30;
const MAX_REMEMBERED_TOKENS = 100_000;
const DIGIT_NINE = 57;
const NUMBER = /^\d[\d.]*$/;

type Lexeme = Pick<Word, 'text' | 'stem' | 'opener'>;
/** What each token reads as. A contraction is two words. */
const lexemes = new Map<string, Lexeme[]>();
const openers = new Map<string, number>();

/** Numbers a stem, so that a phrase finder can pass over all other words without a look-up. Call it before reading. */
export function openerOf(stem: string): number {
  if (!openers.has(stem)) {
    openers.set(stem, openers.size + 1);
    lexemes.clear();
  }
  return openers.get(stem) ?? 0;
}

export function isNumber({ text }: Pick<Word, 'text'>): boolean {
  return text.charCodeAt(0) <= DIGIT_NINE && NUMBER.test(text);
}

export function stemOf(word: string): string {
  if (word.length > MAX_STEMMED_LENGTH || word.startsWith('-')) return word;
  // The stemmer would make "ad" of these.
  if (word === 'adding' || word === 'added') return 'add';
  return ACRONYM_PLURAL.test(word) ? word.slice(0, -1) : porterStem(word);
}

function uncontracted(token: string): string[] {
  if (token === 'cannot' || token === 'dont') return [token === 'dont' ? 'do' : 'can', 'not'];
  const apostrophe = token.search(/['’]/);
  if (apostrophe < 0) return [token];
  if (!token.endsWith('t')) return [token.slice(0, apostrophe)];
  const verb = token.slice(0, apostrophe - 1);
  return [verb === 'ca' || verb === 'wo' ? 'can' : verb, 'not'];
}

function lexemesOf(token: string): Lexeme[] {
  let known = lexemes.get(token);
  if (!known) {
    if (lexemes.size >= MAX_REMEMBERED_TOKENS) lexemes.clear();
    known = uncontracted(token).map((text) => {
      const stem = stemOf(text);
      return { text, stem, opener: openers.get(stem) ?? (isNumber({ text }) ? (openers.get('#') ?? 0) : 0) };
    });
    lexemes.set(token, known);
  }
  return known;
}

export function wordsOf(source: string, isAllCode = false): Word[] {
  const lower = source.toLowerCase();
  const words: Word[] = [];
  let isCode = isAllCode;
  let end = 0;
  WORD.lastIndex = 0;
  for (let match = WORD.exec(lower); match; match = WORD.exec(lower)) {
    let gap = lower.slice(end, match.index);
    const hasTick = gap !== ' ' && gap.includes('`');
    if (!isAllCode && hasTick && gap.split(/`+/).length % 2 === 0) isCode = !isCode;
    const isJoined = end > 0 && (gap === '-' || gap === '.' || gap === '_' || (isCode && gap === '/'));
    for (const { text, stem, opener } of lexemesOf(match[0])) {
      words.push({
        text,
        stem,
        opener,
        offset: match.index,
        gap,
        isCode,
        opensCode: isCode && (isAllCode ? words.length === 0 : hasTick && gap !== ' '),
        isJoined,
        isFolder: isCode && lower[WORD.lastIndex] === '/',
      });
      gap = ' ';
    }
    end = WORD.lastIndex;
  }
  return words;
}

/** A vocabulary, written with white space between its words. */
export function wordSet(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/));
}

export function stemSet(list: string): Set<string> {
  return new Set([...wordSet(list)].map(stemOf));
}

/** Maps the stem of each word to the first word of its group. */
export function synonyms(groups: string[]): Map<string, string> {
  return new Map(groups.flatMap((group) => [...stemSet(group)].map((word) => [word, group.split(' ')[0] ?? word])));
}

export const FUNCTION_WORDS = wordSet(`
  a an the this that these those it its they them their there here i me my we us our you your he she one ones
  is are was were be been being am do does did done has have had having will would shall should can could may might must
  and or but nor so then than as if when whenever while unless until because since though although whether
  of in on at to for from by with without into onto over under about above below across through via per within between
  before after during against around up down out off not no never always ever only just also too very even still already
  all any each every some such both either other another own same more most much many few what which who whom whose why
  how where please etc e g eg ie like`);
