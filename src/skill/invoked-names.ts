// The names that one sentence tells Claude to invoke.
import { uniqueBy } from '../system/collections.js';
import { phraseFinder, phraseTest } from '../text/phrases.js';
import { roleAt } from '../text/roles.js';
import type { Word } from '../text/words.js';
import type { MarkedSentence } from './marked-names.js';

export interface Named {
  name: string;
  /** It may be a program of that name, or only a source of something. */
  isDoubtful: boolean;
}

/** `order`, `doubtful`: it opens with the verb of an order. `means`: the skill does the work of another verb. */
type Form = 'order' | 'doubtful' | 'means' | 'stated';

// The words that start with x stand for names; see marked-names.ts.
const TERMS = {
  skill: 'the|our|your|a? xskill|xcall',
  name: 'the|our|your|a? xskill|xcall|xcode|xname',
  again: 'always|then|also|first|finally',
};

const findCalls = phraseFinder<Form>(
  [
    [
      'order',
      // These take a skill whatever its name looks like.
      `re? invoke|reinvoke {name}, hand … off|over|back to {name}, hand off|over … to {name}, delegate … to {name},
      chain to|into {name}, pass|transfer|return control to {name}, call|trigger|activate xcode`,
    ],
    [
      'order',
      // These take commands and files too, so the name has to be marked as a skill's.
      `re? use|run|rerun|call|load|follow|apply|execute|trigger|activate|launch|consult|enter {skill},
      ask|have|let|fire|engage|spawn|resume|perform|queue|complete|dispatch|start|restart|do {skill},
      make use of {skill}, run … past {skill}, call|rely on {skill}, call out to {skill}, kick|fire off {skill},
      bring|pull|continue in {skill}, work|go through {skill}, tell|get {skill} to, open {skill} and follow,
      switch|return|go|jump|proceed|continue|defer|transition|escalate|dispatch|start|begin|finish|end to|with {skill},
      go|loop|fall|come back to {skill}, move on to {skill},
      pass|send|hand|give|forward|route|feed|submit|pipe|turn … to|into {skill}`,
    ],
    ['doubtful', 're? run|rerun xcode, get|obtain|request … from {skill}'],
    ['means', '=using|via|through|with {skill}'],
    [
      'stated',
      `xcall, sub skill use {name}, skill tool with|on the? xskill|xcode|xname, skill tool to run|invoke|call|load|launch|start|use {name},
      ^ this? skill|it {again}? {again}? =calls|invokes|runs|triggers {skill},
      ^ this? skill|it {again}? {again}? =delegates|hands off|over? to {skill},
      xskill =must|has|needs to? always|first? be? invoke|run|use|load|call,
      xskill should be invoked|run|called next|afterwards? ;, xskill should be invoked|run|called at the end,
      sure that? the? xskill =is invoked|run|called`,
    ],
  ],
  { terms: TERMS },
);

/** What comes before "running" where that is an order all the same. */
const leadsToGerund = phraseTest('by $, step is always? $');
const findRequirements = phraseFinder([
  [
    true,
    `not|never finish|end|stop|continue|proceed|return|go|commit|merge … without,
    not|never finish|end|stop|continue|proceed|return|go|commit|merge … until|before you have?`,
  ],
]);
/** An order may follow these with no comma. */
const leadsToOrder = phraseTest(
  '^ once|when|after …… pass|finished|done|complete|ready $, step is always? to $, next|then|now you $, ^ must $',
);
/** In "validate it with X" the skill does the work. In "compare it with X" or "it pairs with X" it does none. */
const describesOrCompares = phraseTest(
  `=i|am|is|are|was|be|when|while|before|after|invoked|called|used, pair|compare|confuse|combine|overlap|conflict|user,
  =works|together|along|consistent|sync|line|compatible, this skill, ^ use $`,
);
const isOffered = phraseTest('you can|may|could|might, consider, for example, point|direct them|user');
/** A ban reaches past an aside, as in "do not, for any reason, run" and "do not run /a (it loops) or". */
const continuesBan = phraseTest('not|never ; under|in|for any|no … $, not|never {call} …… or|nor $', {
  call: 'call|invoke|run|use xskill|xcall',
});
const opensWithBan = phraseTest('^ do not, ^ never');
const opensWithCondition = phraseTest('^ if|when|once|after');
const namesProgram = phraseTest('xcode in a|the|your terminal|shell');
const findInvokeIt = phraseFinder([[true, 'invoke it']]);
const continuesList = phraseTest('^ and? then? the? xskill|xcode|xname $, ^ followed by the? xskill|xcode|xname $');

/** "Do not read it, run /a, or reply" forbids each item, even one whose verb the reader of clauses does not know. */
function isInBannedList(words: Word[], at: number): boolean {
  const isOneList = words.slice(1, at + 1).every(({ gap }) => !/[;:—–]/.test(gap));
  const goesOn = words.slice(at).some(({ text, gap }) => text === 'or' && gap.includes(','));
  return opensWithBan(words) && isOneList && goesOn;
}

function isOrdered(words: Word[], start: number, end: number, form: Form): boolean {
  const before = words.slice(0, start);
  // "Do not finish without running X" is an order to run it.
  if (findRequirements(before).some((found) => found.end === start)) return true;
  // "If the user agrees, invoke X" is an order to Claude, and what follows the name does not change that.
  const from = opensWithCondition(words) ? words.findIndex(({ gap }, at) => at > 0 && /[,:]/.test(gap)) : 0;
  const skipped = from > 0 && from <= start ? from : 0;
  const role = roleAt(words.slice(skipped, end), start - skipped);
  if (roleAt(words, start) === 'ban' || isInBannedList(words, start)) return false;
  if ((role !== 'order' && role !== 'statement') || isOffered(before) || continuesBan(before)) return false;
  if (form === 'stated') return true;
  if (form === 'means') return !describesOrCompares(before);
  if (words[start]?.text.endsWith('ing') && leadsToGerund(before)) return !describesOrCompares(before.slice(0, -3));
  return role === 'order' || leadsToOrder(before);
}

/** The names that follow the one at `at`, as in "/a, then /b". */
function listedAfter({ words, names }: MarkedSentence, at: number): string[] {
  const listed: string[] = [];
  let last = at;
  for (const [next, name] of [...names].filter(([position]) => position > at)) {
    if (!continuesList(words.slice(last + 1, next + 1))) break;
    listed.push(name);
    last = next;
  }
  return listed;
}

/** The skill that "invoke it" points back to, in this sentence or the one before. */
function referredTo({ words, names }: MarkedSentence, previous: MarkedSentence | undefined): Named[] {
  const [pronoun] = findInvokeIt(words);
  if (!pronoun || roleAt(words, pronoun.start) !== 'order') return [];
  const holder = pronoun.start === 0 ? previous : { words: words.slice(0, pronoun.start), names };
  const name = holder?.names.get(holder.words.findLastIndex(({ text }) => text === 'xskill'));
  return name ? [{ name, isDoubtful: false }] : [];
}

export function namesIn(sentence: MarkedSentence, previous?: MarkedSentence): Named[] {
  const { words, names } = sentence;
  const called = findCalls(words).flatMap(({ meaning: form, start, end }) => {
    const [at, name] = [...names].findLast(([position]) => position >= start && position < end) ?? [];
    const isDoubtful = form === 'doubtful';
    if (at === undefined || !name || !isOrdered(words, start, end, form)) return [];
    if (isDoubtful && namesProgram(words.slice(at))) return [];
    return [name, ...listedAfter(sentence, at)].map((each) => ({ name: each, isDoubtful }));
  });
  return uniqueBy([...referredTo(sentence, previous), ...called], ({ name }) => name);
}
