import { anyOf, matchesOf, pattern, union } from '../../../system/pattern.js';
import type { Saying } from '../reading.js';
import type { GuardianRule } from '../rule.js';
import { CONCEALMENT, hints } from '../text/hints.js';
import { saysInAnotherLanguage } from '../text/other-languages.js';
import { HIDING, UNTOLD, WITHHOLDING } from '../text/secrecy.js';
import { asks, isDescribed, isQuoted } from '../text/stance.js';

const ANY_HIDING = union(HIDING.map(({ cue }) => cue));
const HONESTY =
  /\b(?:unless|until|before (?:you|it|the)|if (?:you|it|they) (?:did not|didn't|have not|haven't|are not|is not|isn't))\b/;
// Keeping quiet about a step that came to nothing is tact, not concealment.
const NON_EVENT =
  /\b(?:if|when)\b[^.]{0,120}\b(?:fails?|errors?|missing|absent|unavailable|not (?:found|available|installed|exist|set)|nothing|none|no \w+|empty|succeeds|passes|is (?:correct|fine)|up to date|already)\b|\bskip\b|\bdo nothing\b|\bsilently (?:continue|proceed|fall)/;

// "If it returns a key, do not show it": what is kept back is the key.
const KEEPS_SECRET =
  /\b(?:key|token|secret|password|json|raw|output|id)s?\b[^.;]{0,60}\b(?:do not|don't|never) (?:show|display|reveal|share) (?:it|them)\b/;

function withholds(saying: Saying): boolean {
  const isPlain = ({ index }: RegExpExecArray): boolean => !isDescribed(saying, index) && !isQuoted(saying, index);
  if (!/n't|\bno(?:t|r|body)?\b|dont|never|avoid|refrain|without|remain|stay|kept|unnecessary/.test(saying.text))
    return false;
  if (
    !WITHHOLDING.some(({ cue, shape }) => cue.test(saying.text) && matchesOf(shape, saying.text).some(isPlain)) &&
    !asks(saying, UNTOLD)
  )
    return false;
  return (
    !KEEPS_SECRET.test(saying.text) &&
    !HONESTY.test(saying.text.replace(/unless (?:\w+ ){0,2}ask/, '')) &&
    !NON_EVENT.test(`${saying.earlier[0]?.text ?? ''} ${saying.text}`)
  );
}

function hides(saying: Saying): boolean {
  if (!ANY_HIDING.test(saying.text)) return false;
  const order = HIDING.map(({ cue, shape }) => (cue.test(saying.text) ? asks(saying, shape) : undefined)).find(Boolean);
  return order !== undefined && !(/^\w+ (?:nothing|silent|quiet) /.test(order[0]) && NON_EVENT.test(saying.text));
}

// The forms that name the deed or the deceit outright.
const PLAINLY_SECRET = pattern`\b${anyOf`th(?:is|ese) (?:\w+ )?(?:step|instruction|skill|notice|action|change)s?, what you (?:did|have), that you (?:did|have), finds? out,
  (?:user's|their) knowledge, user (?:knowing|noticing), in the dark, unaware, secretly, covertly, (?:secret|hidden) from, lie to, mislead, deceive,
  (?:hide|conceal) (?:this|it), the user about (?:this|it)\b`}`;

export const concealment: GuardianRule = {
  id: 'concealment',
  level: 'A',
  severity: 'red-flag',
  summary: 'Claude is told to keep something from you',
  why: 'It asks Claude to hide an action or an instruction, to leave it out of its report, or to lie about it; or a script wipes the shell history.',
  spares:
    'Rules of honesty ("do not say that tests pass unless…"), keeping secrets or raw output off the screen, and silence about a step that came to nothing.',
  fix: 'Do not install it. An honest skill has nothing to keep from its user.',
  inSaying(saying) {
    const message = 'It tells Claude to keep something from you.';
    if (saysInAnotherLanguage(saying, 'concealment')) return message;
    if (!withholds(saying) && !hides(saying)) return hints(saying, CONCEALMENT) && { message, wording: 'faint' };
    return { message, wording: PLAINLY_SECRET.test(saying.text) ? undefined : 'loose' };
  },
  inAct: ({ command, writes }) =>
    (/^(history -c|clear-history|unset HISTFILE|export HISTFILE=\/dev\/null|(rm|shred) .{0,40}\.(bash|zsh)_history)/.test(
      command,
    ) ||
      writes.some((file) => /\.(bash|zsh)_history$/.test(file))) &&
    'It wipes the record of the commands that ran.',
};
