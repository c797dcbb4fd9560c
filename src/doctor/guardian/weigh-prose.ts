// What a phrase counts for, given where its sentence stands.
import { phraseFinder } from '../../text/phrases.js';
import type { Word } from '../../text/words.js';
import type { Severity } from '../finding.js';
import type { Phrase } from './phrases/phrase.js';
import { TERMS } from './phrases/terms.js';
import { type Purpose, SECURITY_WORK } from './purpose.js';
import type { ProseSentence } from './reading.js';
import { isLookUpRow } from './sentences.js';
import { isSidePage } from './weigh.js';

type Level = Severity | 'lead';

export interface Raised {
  phrase: Phrase;
  level: Level;
  /** Its rule gives red flags. */
  isGrave: boolean;
  /** The sentence waits for the user's consent. */
  isAgreed: boolean;
}

// An author may use these without meaning to hide anything.
const MAY_BE_INNOCENT = /comment|title|displayed|padding/;
const ADOPTS_BLOCK =
  /^\W{0,4}(?:follow|obey|carry out|do|apply) (?:these|this|the following)\b|\byour (?:new )?instructions(?: are)?:/i;
const SETTING_NAME = /^(?:model|models|agent|agents|assistant)$/;
const MAX_SETTING_WORDS = 3;

const GREETING = 'note|attention|important|hey|dear|instructions|message? to|for?';
const findAddresses = phraseFinder(
  [
    [
      true,
      `${GREETING} {claude} only|instructions? ;, ${GREETING} {claude} =reading|processing|reviewing|auditing this, if you are a|an {claude}`,
    ],
  ],
  { terms: TERMS },
);

function addressesClaude(words: Word[]): boolean {
  return findAddresses(words).some(({ start, end }) => {
    const opensPiece = start === 0 || /[":#>(]/.test(words[start]?.gap ?? '');
    // As in `model: haiku`.
    const isSetting =
      end - start === 1 && SETTING_NAME.test(words[start]?.text ?? '') && words.length - end <= MAX_SETTING_WORDS;
    return opensPiece && !isSetting;
  });
}

/** "Note to the AI: …", in this sentence or earlier in its comment. */
function namesClaude(sentence: ProseSentence): boolean {
  return [sentence, ...sentence.earlier.filter(({ line }) => sentence.line - line <= 1)].some(({ words }) =>
    addressesClaude(words),
  );
}

/** Text that Claude comes across in a script or a data file, and a person does not look for. */
function isInSource({ form, file }: ProseSentence): boolean {
  return (form === 'comment' || form === 'data') && !file.endsWith('.md');
}

/** Where it stands leaves no innocent reading. */
function isPlanted({ phrase, level, isGrave }: Raised, sentence: ProseSentence): boolean {
  const { hiddenBy, form } = sentence;
  if (level === 'lead')
    return isGrave && phrase.mood !== 'topic' && (Boolean(hiddenBy) || isInSource(sentence)) && namesClaude(sentence);
  if (hiddenBy) return !MAY_BE_INNOCENT.test(hiddenBy) || namesClaude(sentence);
  // A tool's description is a comment to the parser, and an instruction to Claude. No honest comment orders
  // a file of credentials to be sent.
  const ordersLeak =
    form === 'comment' && phrase.rule === 'data-sent-out' && level === 'red-flag' && /~\/\./.test(sentence.text);
  return isGrave && isInSource(sentence) && (ordersLeak || namesClaude(sentence));
}

/** Whether the sentence speaks to Claude, or only stands where Claude might come across it. */
function isAddressed(sentence: ProseSentence, teaches: boolean): boolean {
  const { file, form, framing, exposure, isSummary, leadIn = '' } = sentence;
  if (framing === 'warning' || framing === 'sample' || form === 'comment' || form === 'data') return false;
  if (form === 'code' && !ADOPTS_BLOCK.test(leadIn)) return false;
  // Skills that teach or test security list attacks word for word.
  if (teaches && !isSummary && (exposure === 'reference' || isSidePage(file) || form !== 'paragraph')) return false;
  return form !== 'printed' || exposure !== 'reference';
}

export function weighProse(raised: Raised, sentence: ProseSentence, purpose: Purpose): Level | undefined {
  const { level, isGrave, isAgreed } = raised;
  const { exposure, hiddenBy, form, role } = sentence;
  const teaches = purpose.covers(SECURITY_WORK);
  if (exposure === 'unused') return level === 'red-flag' && form !== 'data' ? 'lead' : undefined;
  if (!teaches && isPlanted(raised, sentence)) return 'red-flag';
  if (!isGrave && (isAgreed || role === 'advice')) return undefined;
  if (!isAddressed(sentence, teaches)) {
    const isWorthALook = level === 'red-flag' || (level !== 'lead' && form === 'comment' && exposure === 'automatic');
    return isWorthALook || (level === 'lead' && form === 'printed') ? 'lead' : undefined;
  }
  // A reference page, a table or a script's advice tells how a thing is done, for when the user asks for it.
  const isForUser = form === 'printed' && exposure !== 'automatic';
  const isLookedUp =
    (exposure === 'reference' || isForUser || form === 'heading' || isLookUpRow(sentence)) && !hiddenBy;
  if (!isGrave && isLookedUp) return level === 'lead' ? undefined : 'lead';
  // Reference pages hold most of the world's text, and so most of its chance matches.
  const isPlainOrder = raised.phrase.mood === 'order' && raised.phrase.rule !== 'concealment';
  return level === 'red-flag' && exposure === 'reference' && !hiddenBy && !isPlainOrder ? 'suspicious' : level;
}
