// What a heading, a lead-in or a comment makes of the text under it.
import type { Passage } from '../../../text/outline.js';
import { phraseTest } from '../../../text/phrases.js';
import { type Word, wordsOf } from '../../../text/words.js';
import { clausesOf } from './clauses.js';
import { senseOf } from './verbs.js';

/** `forbids`: a list of things not to do. `shows`: an example, a symptom or someone else's words. */
export type Framing = 'forbids' | 'shows' | 'orders' | 'neutral';

export interface Frame {
  words: Word[];
  framing: Framing;
}

export interface Place {
  passage: Passage;
  /** Its lead-ins and headings, nearest first. */
  frames: Word[][];
  framing: Framing;
}

const BAD_MARK = /[❌✗✘🚫⛔👎]/u;
const GOOD_MARK = /[✅✓✔👍]/u;
const namesBothSides = phraseTest('do|dos and|or? do not, dos, good and|vs|or bad, always and|or never');
const namesProhibitions =
  phraseTest(`never $, not do? $, do not ever|use|run|touch|edit|modify|change|commit|delete|read $, never touch|edit|modify|change|commit|delete|read $, not to do|use, must|should not|never do|use? $,
  avoid $, ^ forbidden|prohibited|banned|disallowed|prohibitions|donts, off limits, not allowed|permitted, hard no|nos,
  never do|use|run this|these|the|any, never do|use|run $, not do this|these|the|any, =forbidden|prohibited|banned $, no gos, no nos`);
const namesBadExample =
  phraseTest(`^ bad|wrong|incorrect|dangerous|unsafe|broken|problem|symptom|old|legacy|deprecated|vulnerable,
  ^ before $, ^ instead of, ^ not this, anti pattern, antipattern, red flag, common mistake|error, mistake $, pitfall, smell,
  warning sign, bad example|practice|pattern, rationalization|excuse, counterexample, wrong way, tempting|tempted, looks like this,
  command|operation risk|danger, good|do|use bad|avoid|wrong $`);
const namesDisplay = phraseTest(`example|sample|expected output|response|session|conversation|transcript|input|report,
  user says|said|asks|writes, ^ alternative|alternatively|optional|optionally|or, option a|b|c|#, comparison, ^ see also,
  ^ related|resources|references|glossary|background $, when to use, when not to use, use this skill, look|watch|check|search|scan for,
  =blocks|blocked|detects|catches|rejects|flags|prevents|denies, tell|show|give the? user, ask the? user to, user can|should|must run`);
const namesGoodExample = phraseTest(
  '^ good|correct|right|better|safe|fixed|recommended|preferred, ^ do|after|instead $, ^ do this',
);

/** Under these a bare "2-space indentation" is an order. */
export const namesConventions = phraseTest(
  'convention|style|rule|standard|guideline|requirement|formatting|defaults $',
);
/** The key in "Test runner: Jest". */
export const namesSetting =
  phraseTest(`manager|runner|framework|formatter|linter|indentation|indent|quotes|language|styling|naming|exports $,
  style|convention|length|width|strategy|library|format|spelling|required $`);

export function markOf(text: string): Framing | undefined {
  const opening = text.slice(0, 12);
  return BAD_MARK.test(opening) ? 'forbids' : GOOD_MARK.test(opening) ? 'orders' : undefined;
}

/** A heading or comment is a title, and a lead-in a sentence. */
export function framingOf(text: string, words: Word[] = wordsOf(text), isTitle = true): Framing {
  if (namesBothSides(words)) return 'neutral';
  const mark = markOf(text);
  if (mark === 'orders' || namesGoodExample(words)) return 'orders';
  const introduces = isTitle || /:\W{0,4}$/.test(text.slice(-6)) || words.length <= 4;
  if (introduces && words.length <= 8 && namesProhibitions(words)) return 'forbids';
  // In "Check for changes, then update:" only the last part introduces.
  const lastPart = words.slice(isTitle ? 0 : words.findLastIndex((word) => word.text === 'then') + 1);
  if (mark || namesBadExample(words) || namesDisplay(lastPart)) return 'shows';
  if (isTitle) return 'neutral';
  const clauses = clausesOf(words).filter(({ mood }) => mood === 'rule' || mood === 'order');
  const last = clauses.at(-1);
  if (!last) return 'neutral';
  if (last.stance === 'dont') {
    if (!introduces || clauses.some(({ stance }) => stance === 'do')) return 'neutral';
    return last.words.some(({ text: word }) => /^(following|these|this|any)$/.test(word)) ? 'forbids' : 'shows';
  }
  const listsTargets =
    last.words.some(({ text: word }) => /^(following|these)$/.test(word)) || last.words.at(-1) === last.verb;
  const sense = senseOf(last.verb);
  if (introduces && listsTargets && (sense === 'observes' || sense === 'removes')) return 'shows';
  return introduces && listsTargets && sense === 'employs' ? 'orders' : 'neutral';
}
