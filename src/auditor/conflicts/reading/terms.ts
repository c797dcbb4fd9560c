// The terms on which a statement holds: with consent, as a fallback, with exceptions.
import { groupBy } from '../../../system/collections.js';
import { phraseFinder, phraseTest } from '../../../text/phrases.js';
import { isVerb } from '../../../text/verbs.js';
import type { Word } from '../../../text/words.js';
import type { Statement } from './statement.js';

export interface Directive extends Statement {
  /** `needed`: forbidden unless the user agrees. `waived`: ordered without asking. */
  consent?: 'needed' | 'waived';
  /** It yields to the project or the user, or is one choice among several. */
  isHedged: boolean;
}

const CONSENT = 'permission|approval|confirmation|consent|ok|okay|authorization|ahead|signoff';
const ASKED = 'ask|tell|told|say|request|instruct|approve|confirm|agree';

export const seeksConsent = phraseTest(
  `ask, confirm, check with|in, ${CONSENT}, approve, prompt the user, askuserquestion, says yes`,
);
const exceptsConsent = phraseTest(`without … asking|checking|confirming|asked|told|${CONSENT}|request|instruction,
  unless|until|before … ${ASKED}|${CONSENT}, automatically, auto commit|push|merge|fix|format|deploy|install|run|add|stage|update|delete|publish|generate, on your own, unprompted, unasked, proactively`);
const isOnRequest = phraseTest(`when|if|after|once … ${ASKED}|${CONSENT}, with … ${CONSENT}, on request`);
const findApprovalNeed = phraseFinder([[true, `require|need … ${CONSENT}`]]);
const findUnasked = phraseFinder([
  [true, `without … asking|confirming|prompting|waiting|pausing|stopping|${CONSENT}, without checking in|with`],
]);
const forbidsAsking = phraseTest(`
  not|never ask|prompt|pause|wait|stop … ${CONSENT}|first|before|user, not|never ask $, not|never stop|pause|wait to ask|confirm|check, no need to ask|confirm|wait|check,
  no ${CONSENT} … needed|required|necessary, skip the? ${CONSENT}`);
const actsAlone = phraseTest(
  'automatically, ^ auto, immediately, right|straight away, silently, unprompted, on your own',
);

/** "Never do it without asking" says the opposite. */
export function waivesConsent(words: Word[]): boolean {
  const [unasked] = findUnasked(words);
  const isNegation = ({ text }: Word): boolean => text === 'never' || text === 'not';
  return (unasked !== undefined && !words.slice(0, unasked.start).some(isNegation)) || forbidsAsking(words);
}

const PROJECT = 'project|repo|repository|codebase|team';
const defers =
  phraseTest(`whichever, whatever … ${PROJECT}|use|configured|already|exist|is|prefer, fall back, fallback, =depending on, if neither … set|specify|define|say|state, in the absence, if|when … no … convention|preference|config|configuration|configured, or equivalent|similar, or … equivalent,
  if|unless|when|where … ${PROJECT} … use|has|have|specify|state|prefer|require|say|define|configure|follow|allow|already,
  if|unless|when … user … ask|want|prefer|request|say|choose|insist|specify|confirm|approve|agree,
  if|unless|when … asked|requested|told|instructed|preferred|desired|configured|specified, if|when … =available|unavailable|installed|present|detected,
  if|when you? =using|use|uses, if|when … lock|lockfile, for example, for instance, e g, such as, =optionally, you can|could|may|might, last resort, either`);
const defersSection =
  phraseTest(`whichever|whatever … ${PROJECT}, detect … manager|runner|framework|formatter|convention|style|lockfile,
  follow|match|respect|mirror|use … style|framework|runner|manager|formatter|convention … ${PROJECT} has|use|ask|choose|specify|prefer|already,
  follow|match|respect|mirror|use … existing|${PROJECT} … convention|style|manager|runner|framework|formatter|setting,
  follow|match|respect|use … in|from claude md, adapt|adjust|substitute … ${PROJECT}|manager, one of`);
const defersWholly =
  phraseTest(`claude|agents md … precedence|override|win|priority|otherwise, defer to … claude|${PROJECT},
  ${PROJECT} convention|rule|instruction|standard … precedence|override|win|priority`);
const CHOICE_OPENERS = /^(otherwise|or|alternatively|else)$/;

function about(statement: Statement, words: Word[], terms: Partial<Directive>): Directive {
  return {
    ...statement,
    words,
    verb: words.slice(0, 4).find(isVerb),
    conditions: [],
    mood: 'rule',
    isHedged: false,
    ...terms,
  };
}

/** "Ask before pushing" forbids pushing without consent, and "don't ask before pushing" orders it. */
function consentRule(statement: Statement): Directive | undefined {
  const { words, stance, mood, conditions, sentence } = statement;
  if (mood === 'remark' || mood === 'command') return undefined;
  const before = conditions.find(([first]) => first?.text === 'before');
  if (before && seeksConsent(words) && words[0]?.text !== 'without' && !words.some(({ stem }) => stem === 'question')) {
    const isWaiver = stance === 'dont' && waivesConsent(sentence);
    if (isWaiver) return about(statement, before.slice(1), { stance: 'do', consent: 'waived' });
    if (stance === 'do') return about(statement, before.slice(1), { stance: 'dont', consent: 'needed' });
  }
  if (stance !== 'do') return undefined;
  const [need] = findApprovalNeed(words);
  if (need) return about(statement, words.slice(0, need.start), { stance: 'dont', consent: 'needed' });
  const isOnlyOnRequest = words.some(({ text }) => text === 'only') && isOnRequest(sentence);
  return isOnlyOnRequest ? about(statement, words, { stance: 'dont', consent: 'needed' }) : undefined;
}

function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

/** Gives the statements of one document their terms. Most are never compared, so it works on demand. */
export function termsReader(statements: Statement[]): (statement: Statement) => Directive {
  const [isDeferring, isWaiving] = [remembered(defers), remembered(waivesConsent)];
  const sentences = statements.filter(({ sentence }, index) => sentence !== statements[index - 1]?.sentence);
  const anyWhere = <Key>(keyOf: (statement: Statement) => Key, test: (words: Word[]) => boolean) => {
    const groups = groupBy(sentences, keyOf);
    return remembered((key: Key) => groups.get(key)?.some(({ sentence }) => test(sentence)) ?? false);
  };
  const sectionDefers = anyWhere(({ passage }) => passage.headings, defersSection);
  const passageWaives = anyWhere(({ passage }) => passage, isWaiving);
  const yields = sentences.some(({ sentence }) => defersWholly(sentence));

  return (statement) => {
    const rule = consentRule(statement);
    if (rule) return rule;
    const { sentence, words, stance, passage, frames, mood } = statement;
    if (stance === 'dont') {
      return {
        ...statement,
        consent: exceptsConsent(sentence) ? 'needed' : undefined,
        isHedged: yields || sentence[0]?.text === 'otherwise',
      };
    }
    const leadIn = passage.leadIns.length > 0 || mood === 'command' ? (frames[0] ?? []) : [];
    // An example after the order does not soften it.
    const start = sentence.indexOf(words[0] as Word);
    const exampleAt = sentence.findIndex(
      ({ text }, at) =>
        at > start &&
        (/^(e|such)$/.test(text) || (text === 'for' && /^(example|instance)$/.test(sentence[at + 1]?.text ?? ''))),
    );
    const isHedged =
      yields ||
      CHOICE_OPENERS.test(sentence[0]?.text ?? '') ||
      defers(exampleAt < 0 ? sentence : sentence.slice(0, exampleAt)) ||
      isDeferring(leadIn) ||
      (mood !== 'rule' && sectionDefers(passage.headings));
    const isWaived = passageWaives(passage) || isWaiving(leadIn) || actsAlone(words);
    return { ...statement, consent: isWaived ? 'waived' : undefined, isHedged };
  };
}
