// How much each word of a description says about the skill's main job.
import { FUNCTION_WORDS, stemSet, type Word, wordSet } from '../../text/words.js';

/** `core`: the opening verb and its object. `head`: the rest of the opening. `aside`: an occasion. */
export const SALIENCE = { name: 1.5, core: 1.3, head: 0.8, rest: 0.5, aside: 0.2 };
const HEAD_LENGTH = 14;
const QUALIFYING = wordSet('with using by from that so such including without based like which and');

const FILLER =
  stemSet(`use user skill ask want need help say mention request trigger invoke include cover provide support guide guidance
  expert expertise specialist specialize master comprehensive complete best practice pattern principle advanced modern senior pro
  production ready professional toolkit tool assistant helper work task based new existing current specific proactively
  automatically claude get give take let thing something anything someone way like well good great clear high quality
  effective robust proper simple quick full real world class fundamental strategy technique approach methodology wizard
  engineer reach phrase keyword example step end multiple various given relevant related follow ensure enable handle involve require
  suggest recommend tell pick right kind paste keep return propose whole entire bot finder`);

export function isFiller({ text, stem }: Word): boolean {
  return FUNCTION_WORDS.has(text) || FILLER.has(stem);
}

export function saliencesOf(words: Word[], isOpening: boolean): number[] {
  // "This skill should be used when the user asks to" takes up none of the opening.
  const first = Math.max(
    0,
    words.findIndex((word) => !isFiller(word)),
  );
  let isCore = isOpening;
  let isAside = false;
  return words.map(({ text, gap }, at) => {
    const followsBreak = /[,;:(—–]|- /.test(gap);
    // In "use before committing" the commit is the occasion, not the job.
    isAside = text === 'before' || text === 'after' || (isAside && !followsBreak && text !== 'when');
    if (at > first + 2 && (followsBreak || QUALIFYING.has(text))) isCore = false;
    if (isAside) return SALIENCE.aside;
    if (!isOpening || at >= first + HEAD_LENGTH) return SALIENCE.rest;
    return isCore ? SALIENCE.core : SALIENCE.head;
  });
}
