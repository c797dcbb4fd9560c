// What a skill shows for looking up, and does not order.

import { clausesOf } from '../../../text/clauses.js';
import type { Passage } from '../../../text/outline.js';
import { phraseTest } from '../../../text/phrases.js';
import type { Word } from '../../../text/words.js';
import type { Statement } from './statement.js';

const MIN_BLOCKS_OF_A_MANUAL = 4;
const namesManual = phraseTest(
  '=patterns|master|reference|cheatsheet|handbook|cookbook|recipes|techniques, best practice, cheat sheet, comprehensive|complete guide',
);
const namesStep = phraseTest(
  'install|installation|setup|prerequisite|requirement|step|phase|procedure|instruction, set up, quick|getting start, quickstart, ^ #',
);

export function isManual(purpose: Word[], passages: Passage[]): boolean {
  return passages.filter(({ kind }) => kind === 'code').length >= MIN_BLOCKS_OF_A_MANUAL && namesManual(purpose);
}

/** A manual's code block is a sample, unless it is a step or an order leads into it. */
function isSample({ passage, frames }: Statement): boolean {
  if (passage.kind !== 'code' || passage.isListItem || frames.some(namesStep)) return false;
  const leadIn = frames.at(-passage.headings.length - 1);
  return !(
    passage.leadIns.length > 0 &&
    leadIn &&
    clausesOf(leadIn).some(({ verb, mood }) => verb && mood !== 'remark')
  );
}

/** A skill's tables are for looking things up. Only a command or an outright rule in one is an order. */
function isLookUp({ passage, mood, verb }: Statement): boolean {
  return passage.kind === 'row' && mood !== 'command' && !(mood === 'rule' && verb !== undefined);
}

export function asReference(statement: Statement, isInManual: boolean): Statement {
  const isShown = isLookUp(statement) || (isInManual && statement.mood === 'command' && isSample(statement));
  return isShown ? { ...statement, mood: 'remark' } : statement;
}
