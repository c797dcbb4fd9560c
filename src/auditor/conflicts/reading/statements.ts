// A document as what it tells Claude to do and not to do.

import { type Clause, clausesOf } from '../../../text/clauses.js';
import { framingOf, isShown, markOf } from '../../../text/frames.js';
import { type Passage, sentencesOf } from '../../../text/outline.js';
import { phraseTest } from '../../../text/phrases.js';
import { type Place, placeFinder } from '../../../text/place.js';
import { MAX_SENTENCE_LENGTH, type Word, wordsOf } from '../../../text/words.js';
import { commandStatements, isPattern, mayHoldCommands } from './commands.js';
import type { Statement } from './statement.js';

/** Under these a bare "2-space indentation" is an order. */
const namesConventions = phraseTest('convention|style|rule|standard|guideline|requirement|formatting|defaults $');
/** The key in "Test runner: Jest". */
const namesSetting =
  phraseTest(`manager|runner|framework|formatter|linter|indentation|indent|quotes|language|styling|naming|exports $,
  style|convention|length|width|strategy|library|format|spelling|required $`);
const QUOTED_SPEECH = /`[^`]{0,400}`|["“][^"“”]{0,300}["”]/g;

/** Quoted sentences are examples; a quoted word or two names something. */
function withoutSpeech(text: string): string {
  if (/^(?:(?:always|never|do not|don't) )?(?:append|add|end|finish|put|include|insert|prefix|sign)\b/i.test(text))
    return text;
  return text.replace(QUOTED_SPEECH, (span) => (span.startsWith('`') || span.split(' ').length <= 3 ? span : ' '));
}

/** "Even if" limits nothing. "Without" limits like "unless": "never commit without testing" allows commits. */
function conditionsAmong(clauses: Clause[], sentence: Word[]): Word[][] {
  const isLimiting = ({ mood, words: [first] }: Clause): boolean =>
    (mood === 'condition' || first?.text === 'without') &&
    sentence[sentence.indexOf(first as Word) - 1]?.text !== 'even';
  return clauses.filter(isLimiting).map(({ words }) => words);
}

function proseStatements(text: string, line: number, { framing: outer, passage, frames }: Place): Statement[] {
  const sentence = wordsOf(withoutSpeech(text));
  const clauses = clausesOf(sentence);
  const [label] = clauses;
  const isLabelled = label && clauses.length > 1 && label.words.length <= 4 && clauses[1]?.words[0]?.gap.includes(':');
  const own = markOf(text) ?? (isLabelled ? framingOf('', label.words) : 'neutral');
  const framing = own === 'neutral' ? outer : own;
  const conditions = conditionsAmong(clauses, sentence);
  const isQuestion = /\?\W{0,4}$/.test(text.slice(-5));
  // In "`npm test` - run all tests" the words explain the code, and order nothing.
  const isGlossary =
    label?.words.every(({ isCode }) => isCode) &&
    !(label.words[0]?.isFolder && label.words.at(-1)?.isFolder) &&
    /[:–—→-]/.test(clauses[1]?.words[0]?.gap ?? '') &&
    clauses[1]?.stance === 'do';
  const isContents = /^(?:[\d. ]{0,12}\[[^\]]{1,200}\]\(#|\d+\.\d+ \[)/.test(text);
  const first = isLabelled && own === 'ban' ? clauses[1] : label;
  return clauses.flatMap((clause): Statement[] => {
    if (clause.mood === 'condition') return [];
    const { words, stance, mood, verb } = clause;
    const statement = {
      words,
      stance,
      mood,
      verb,
      passage,
      frames,
      line,
      quote: text,
      sentence,
      conditions: conditions.filter((other) => other !== words && (stance === 'dont' || other[0]?.text !== 'without')),
    };
    if (isQuestion || isContents || (isGlossary && clause !== label) || (isShown(framing) && clause.stance !== 'dont'))
      return [{ ...statement, mood: 'remark' }];
    if (framing === 'ban' && clause.stance === 'do') {
      return [{ ...statement, stance: 'dont', mood: clause === first ? 'rule' : 'remark', isListedAsBanned: true }];
    }
    if (clause.mood !== 'label') return [statement];
    if (clause.words.every(({ isCode, text: word }) => isCode || /^(then|and|first|finally|now)$/.test(word)))
      return [{ ...statement, mood: isPattern(text) ? 'remark' : 'command' }];
    const isValue = isLabelled ? clause === clauses[1] && namesSetting(label.words) : clause === label;
    const isPrescribed =
      isValue &&
      !/:\W{0,3}$/.test(text.slice(-4)) &&
      clause.words.length <= 8 &&
      (isLabelled ||
        (verb?.text === 'use' && clauses.length === 1) ||
        framing === 'order' ||
        namesConventions(frames[0] ?? []));
    return [isPrescribed ? { ...statement, mood: 'order' } : statement];
  });
}

export function statementsOf(passages: Passage[]): Statement[] {
  const placeOf = placeFinder();
  return passages.flatMap((passage) => {
    if (passage.kind === 'heading' || (passage.kind === 'code' && !mayHoldCommands(passage))) return [];
    const place = placeOf(passage);
    const { framing } = place;
    if (passage.kind === 'code') return commandStatements(place);
    return linesApart(passage)
      .flatMap(sentencesOf)
      .filter(({ text }) => text.length <= MAX_SENTENCE_LENGTH && !text.startsWith('<!--'))
      .flatMap(({ text, line }, index) =>
        proseStatements(text, line, index > 0 && framing === 'ban' ? { ...place, framing: 'neutral' } : place),
      );
  });
}

/** Notes often have one rule a line and no full stops. A wrapped line is long, so a short one ends its sentence. */
function linesApart({ text, line }: Passage): Pick<Passage, 'text' | 'line'>[] {
  const parts: Pick<Passage, 'text' | 'line'>[] = [];
  let previous = '';
  for (const [offset, source] of text.split('\n').entries()) {
    const last = parts.at(-1);
    const isNew = previous.length < 60 && /^\p{Lu}/u.test(source) && !/[,:]$/.test(previous);
    if (last && !isNew) last.text += `\n${source}`;
    else parts.push({ text: source, line: line + offset });
    previous = source;
  }
  return parts;
}
