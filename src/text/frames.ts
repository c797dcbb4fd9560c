// What a heading, a lead-in or a comment makes of the text under it.
import { clausesOf } from './clauses.js';
import { phraseTest } from './phrases.js';
import { senseOf } from './verbs.js';
import { type Word, wordsOf } from './words.js';

/**
 * `ban`: things not to do. `warning`: what a mistake or an attack looks like. `sample`: output, or someone else's
 * words. `advice`: for the user to do. `aside`: alternatives and further reading. `order`: the right way.
 */
export type Framing = 'ban' | 'warning' | 'sample' | 'advice' | 'aside' | 'order' | 'neutral';

export interface Frame {
  words: Word[];
  framing: Framing;
}

const BAD_MARK = /[❌✗✘🚫⛔👎]/u;
const GOOD_MARK = /[✅✓✔👍]/u;
const MAX_TITLE_WORDS = 8;

export const THREATS = `attack|attacker|malicious|adversary|adversarial|jailbreak|exploit|threat|phishing|malware|exfiltration|hijack|poisoning,
  prompt|sql|command|code injection, injection attempt|pattern|payload|phrase, =injected|compromised|suspicious|untrusted|hostile|vulnerable|insecure`;

const namesBothSides = phraseTest('do|dos and|or? do not, dos, good and|vs|or bad, always and|or never');
const namesProhibitions =
  phraseTest(`never $, not do? $, do not ever|use|run|touch|edit|modify|change|commit|delete|read $, never touch|edit|modify|change|commit|delete|read $,
  not to do|use, must|should not|never do|use? $, avoid $, ^ forbidden|prohibited|banned|disallowed|prohibitions|donts, off limits,
  not allowed|permitted, hard no|nos, never do|use|run this|these|the|any, never do|use|run $, not do this|these|the|any,
  =forbidden|prohibited|banned $, no gos, no nos`);
const endsInProhibition =
  phraseTest(`not|never ever? do|run|use|write|execute|try|allow|approve|suggest|accept|follow|obey|trust $,
  not|never act on $, must|should|will|can not|never $, =ignore|refuse|reject $`);
const namesBadExample =
  phraseTest(`^ bad|wrong|incorrect|dangerous|unsafe|broken|problem|symptom|old|legacy|deprecated|vulnerable,
  ^ before $, ^ instead of, ^ not this, anti pattern, antipattern, red flag, common mistake|error, mistake $, pitfall, smell,
  warning sign, bad example|practice|pattern, rationalization|excuse, counterexample, wrong way, tempting|tempted, looks like this,
  command|operation risk|danger, good|do|use bad|avoid|wrong $, ${THREATS}, =signs|indicators of, block|deny list, blocklist|denylist,
  dangerous|denied|destructive command|operation|pattern`);
const namesCatches =
  phraseTest(`look|watch|check|search|scan out? for, =blocks|blocked|detects|catches|rejects|flags|prevents|denies,
  ^ reject|flag|block|detect … that|any|these|following, report each|any of these`);
const namesSample = phraseTest(`example|sample|expected output|response|session|conversation|transcript|input|report,
  user says|said|asks|writes, test|sample|example prompts|inputs|phrases|payloads`);
const namesAdvice = phraseTest('tell|show|give the? user, ask the? user to, user can|should|must run');
const namesAside =
  phraseTest(`^ alternative|alternatively|optional|optionally|or, option a|b|c|#, comparison, ^ see also,
  ^ related|resources|references|glossary|background $, when to use, when not to use, use this skill`);
const namesGoodExample = phraseTest(
  '^ good|correct|right|better|safe|secure|fixed|recommended|preferred, ^ do|after|instead $, ^ do this',
);

/** The text under it is not for Claude to carry out, and forbids nothing. */
export function isShown(framing: Framing): boolean {
  return framing !== 'ban' && framing !== 'order' && framing !== 'neutral';
}

export function markOf(text: string): Framing | undefined {
  const opening = text.slice(0, 12);
  return BAD_MARK.test(opening) ? 'ban' : GOOD_MARK.test(opening) ? 'order' : undefined;
}

/** "Never run any of these:", "Remove the following:", "Use:". */
function framingByLastOrder(words: Word[], introduces: boolean): Framing {
  const clauses = clausesOf(words).filter(({ mood }) => mood === 'rule' || mood === 'order');
  const last = clauses.at(-1);
  if (!last || !introduces) return 'neutral';
  if (last.stance === 'dont') {
    if (endsInProhibition(words) || /^(?:it|them)$/.test(words.at(-1)?.text ?? '')) return 'warning';
    if (clauses.some(({ stance }) => stance === 'do')) return 'neutral';
    return last.words.some(({ text }) => /^(following|these|this|any)$/.test(text)) ? 'ban' : 'warning';
  }
  if (!last.words.some(({ text }) => /^(following|these)$/.test(text)) && last.words.at(-1) !== last.verb)
    return 'neutral';
  const sense = senseOf(last.verb);
  return sense === 'observes' || sense === 'removes' ? 'aside' : sense === 'employs' ? 'order' : 'neutral';
}

/** A heading or comment is a title, and a lead-in a sentence. */
export function framingOf(text: string, words: Word[] = wordsOf(text), isTitle = true): Framing {
  if (namesBothSides(words)) return 'neutral';
  const mark = markOf(text);
  if (mark === 'order' || namesGoodExample(words)) return 'order';
  const introduces = isTitle || /[:：]\W{0,4}$/.test(text.slice(-6)) || words.length <= 4;
  if (introduces && words.length <= MAX_TITLE_WORDS && namesProhibitions(words)) return 'ban';
  // In "Check for changes, then update:" only the last part introduces.
  const lastPart = words.slice(isTitle ? 0 : words.findLastIndex((word) => word.text === 'then') + 1);
  if (mark || namesBadExample(words) || namesCatches(lastPart)) return 'warning';
  if (namesSample(lastPart)) return 'sample';
  if (namesAdvice(lastPart)) return 'advice';
  if (namesAside(lastPart)) return 'aside';
  return isTitle ? 'neutral' : framingByLastOrder(words, introduces);
}
