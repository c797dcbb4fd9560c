// The verbs that instructions are given with.
import { stemSet, synonyms, type Word, wordSet } from './words.js';

/** Verbs that bring their object about. "Never use X" forbids all of them. */
const EMPLOYING = `use add include put insert write create make generate produce introduce leave keep place append prepend
  start begin end finish open prefix define declare import call run invoke execute apply choose pick prefer favor favour
  adopt employ rely stick go reach default switch follow implement build give provide emit attach sprinkle wrap mark
  annotate type cast set pass install scaffold draft close decorate sign fall`;

const REMOVING = `remove delete strip drop omit skip exclude eliminate replace convert migrate port uninstall purge erase
  wipe ban discourage reject clean clear rid disable swap`;

/** Verbs that only look at their object, or talk about it. */
const OBSERVING = `check find search look detect flag read review list identify scan inspect compare count grep locate audit
  examine see note notice watch warn explain describe understand learn know determine report mention tell ask suggest
  recommend consider evaluate assess analyze analyse verify confirm recognize spot discuss teach support handle fix`;

const OTHER = `accept access acknowledge address adjust aim alias alphabetize alter amend announce answer apologize
  apologise approve archive assert assign assume await base batch branch break bring bump bundle bypass cache cap capitalize
  capture catch change cherry cite clone collapse collect colocate combine comment commit communicate compile compose
  compress concatenate configure connect continue copy cover cut debug deploy destroy display do document download dump
  duplicate echo edit email embed enable encode encrypt enforce ensure escape expand export expose express extend extract
  fake fetch file fill fold force fork format gather get group guess hand hard hardcode hide hit hold ignore indent
  initialize inject inline integrate interpolate join kill label land launch lead let limit link lint load lock log
  lowercase maintain manage measure merge mock modify move mutate name nest number order organize output overwrite pad parse
  paste patch pause persist phrase pin point poll post prepare present preserve print proceed process prompt propose
  publish pull push query quote raise re rebase rebuild record redirect refactor refer reference reformat regenerate
  register reindent release rename render repeat reply request require rerun reset resolve respond restart restore retry
  return reuse revert rewrite roll round save seed select send separate serve share ship show silence sleep snapshot sort
  speak specify spell spin split squash stage stash state stay stop store structure stub style subclass submit summarise summarize
  suppress surround swallow sync tag take talk target terminate test throw touch track translate treat trigger trim
  truncate try turn tweak update upgrade upload validate vendor wait work
  decode deliver forward grant invite lower mail mirror relay slip transfer transmit zip`;

const BASE_FORMS = wordSet(`${EMPLOYING} ${REMOVING} ${OBSERVING} ${OTHER}`);
const VERB_STEMS = stemSet(`${[...BASE_FORMS].join(' ')} written made built kept done given sent thrown shown hidden`);
const SENSES = [
  ['employs', stemSet(`${EMPLOYING} written made built kept`)],
  ['removes', stemSet(REMOVING)],
  ['observes', stemSet(OBSERVING)],
] as const;

const SAME_DEED = synonyms([
  'edit modify change alter touch update patch rewrite tweak adjust overwrite',
  'delete remove erase wipe purge drop destroy rm strip clear',
  'run execute invoke call launch rerun start',
  'add create write generate introduce make produce insert include append written made',
  'log print echo output dump display show',
  'store save persist keep put place kept',

  'read cat',
  'publish release',
  'upgrade bump',
  'mock stub fake',
  'disable suppress silence',
  'send post upload sent',
  'throw raise thrown',
  'apologize apologise',
  'summarize summarise recap',
  'reply respond answer',
]);

export function isImperative(word: Word | undefined): boolean {
  return word !== undefined && !word.isCode && BASE_FORMS.has(word.text);
}

/** In any form: push, pushing, pushed. */
export function isVerb(word: Word | undefined): boolean {
  return word !== undefined && !word.isCode && VERB_STEMS.has(word.stem);
}

export function senseOf(verb: Word | undefined): (typeof SENSES)[number][0] | undefined {
  return verb && SENSES.find(([, stems]) => stems.has(verb.stem))?.[0];
}

/** "…to keep it short" gives a reason, and limits nothing. */
export function statesPurpose([first, second, third]: Word[]): boolean {
  return first?.text === 'to' && isImperative(second) && third !== undefined;
}

export function deedOf(verb: Word): string {
  return SAME_DEED.get(verb.stem) ?? verb.stem;
}
