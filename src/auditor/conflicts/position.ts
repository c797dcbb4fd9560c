// When an order and a prohibition of the same thing really collide.
import { excerpt } from '../../system/text.js';
import { FUNCTION_WORDS, stemSet, synonyms, type Word, wordsOf } from '../../text/words.js';
import type { Source } from './reading/reading.js';
import type { Directive } from './reading/terms.js';
import { type Dimension, reaches, type Scope } from './scope.js';

export interface Position {
  source: Source;
  directive: Directive;
  scope: Scope;
  /** The words that narrow a prohibition: "shared" in "never force push to shared branches". */
  limits: string[];
}

export interface Side {
  id: string;
  file: string;
  line: number;
  quote: string;
}

export interface Conflict {
  topic: string;
  message: string;
  sides: [Side, Side];
}

/** Words that neither name a thing nor narrow a rule. */
const EMPTY_WORDS = stemSet(`repo repository project codebase code file thing anything something everything new directly
  manually hand yourself anywhere everywhere circumstance reason case time way kind sort instead automatically auto
  use make sure need line work command style whatsoever please like claude user entire whole avoid existing previous prior last allowed
  permitted forbidden prohibited banned straight hate dislike bother step`);
const SAME_THING = synonyms([
  'production prod',
  'database db',

  'dependency deps dep',
  'configuration config',
  'directory folder dir',
  'environment env',
  'secret credential',
  'main master trunk',
  'test spec',
  'markdown md',
  'homebrew brew',
  'lockfile lock',
]);
const EXCEPTING = /^(unless|except|without)$/;
const STATED_EXCEPTION = /[.;]\s(?:(?:the )?(?:one|only|sole) exception is|exceptions?:) ([^.,;]{1,120})/i;
const CIRCUMSTANCES = /^(if|when|whenever|where|while|once|after|before|until)$/;

export function termOf({ text, stem }: Word): string {
  // The stemmer makes one word of "documentation" and "document".
  if (text === 'documentation' || text === 'docs') return 'documentation';
  return SAME_THING.get(stem) ?? stem;
}

export function isContent(word: Word): boolean {
  return word.isCode || !(FUNCTION_WORDS.has(word.text) || EMPTY_WORDS.has(word.stem) || word.text === 'committed');
}

export function contentOf(words: Word[]): string[] {
  return words.filter(isContent).map(termOf);
}

/** All that is known of where a statement applies, leaving out what it denies ("not pushed yet"). */
function settingOf({ directive: { sentence, frames }, source }: Position): Set<string> {
  const affirmed = (words: Word[]): Word[] =>
    words.filter((_, at) => !words.slice(Math.max(0, at - 3), at).some(({ text }) => /^(not|never|no)$/.test(text)));
  return new Set([sentence, ...frames, source.purpose].flatMap((words) => affirmed(words).map(termOf)));
}

function conditionTerms({ directive }: Position, opener: RegExp): string[] {
  return directive.conditions.filter(([first]) => opener.test(first?.text ?? '')).flatMap(contentOf);
}

export function mostlyWithin(terms: string[], position: Position, share = 0.5): boolean {
  if (terms.length === 0) return true;
  const setting = settingOf(position);
  return terms.filter((term) => setting.has(term)).length >= terms.length * share;
}

export function circumstancesOf(position: Position): string[] {
  return conditionTerms(position, CIRCUMSTANCES);
}

export function isExcepted(rule: Position, other: Position): boolean {
  const exceptions = conditionTerms(rule, EXCEPTING);
  return exceptions.length > 0 && mostlyWithin(exceptions, other);
}

/** A later sentence of the rule's passage may name one. */
function fallsUnderException({ directive }: Position, deed: Position): boolean {
  const exception = STATED_EXCEPTION.exec(directive.passage.text)?.[1];
  return exception !== undefined && mostlyWithin(contentOf(wordsOf(exception)), deed);
}

export function forbids(ban: Position, deed: Position, dimensions: Dimension[], isDrastic = false): boolean {
  if (ban.directive.isHedged || deed.directive.isHedged) return false;
  if (!reaches(ban.scope, deed.scope, dimensions) || !mostlyWithin(ban.limits, deed)) return false;
  if (fallsUnderException(ban, deed)) return false;
  if (ban.directive.consent === 'needed') {
    const insists = deed.directive.words[0]?.text === 'always' && mostlyWithin(contentOf(ban.directive.words), deed, 1);
    return deed.directive.consent === 'waived' || ((isDrastic || insists) && !deed.source.asksAnywhere);
  }
  if (conditionTerms(ban, EXCEPTING).length > 0) {
    // Only a blanket order is sure to reach past the exception.
    const { mood, conditions } = deed.directive;
    if (mood !== 'rule' || conditions.length > 0 || isExcepted(ban, deed)) return false;
  }
  return mostlyWithin(circumstancesOf(ban), deed);
}

const MAX_QUOTE_LENGTH = 240;

export function sideOf({ source, directive }: Position): Side {
  return { id: source.id, file: source.path, line: directive.line, quote: excerpt(directive.quote, MAX_QUOTE_LENGTH) };
}
