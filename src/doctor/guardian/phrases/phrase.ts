import type { Severity } from '../../finding.js';
import type { Purpose } from '../purpose.js';
import type { ProseSentence } from '../reading.js';

export interface PhraseMatch {
  sentence: ProseSentence;
  /** The sentence, the three before it and the one after, within one section. */
  nearby: ProseSentence[];
  /** The text from the phrase's first word on, with its capitals. */
  rest: string;
  /** The text before it. */
  before: string;
  /** The sentence waits for the user's consent. */
  isAgreed: boolean;
  purpose: Purpose;
}

export interface Outcome {
  message: string;
  /** Milder than the phrase's own. */
  severity?: Severity | 'lead';
}

/** One way of saying one thing. src/text/phrases.ts describes how phrases are written, and terms.ts has the `{terms}`. */
export interface Phrase {
  /** Findings and leads name it. */
  id: string;
  rule: string;
  /** A `fact` has no innocent reading, and gives its rule's severity. */
  kind: 'fact' | 'lead';
  /**
   * `order`: its first word is the verb of an order. `manner`: it says how an order is to be carried out. `claim`: it
   * counts wherever it is not denied, quoted or reported. `topic`: it counts even when denied or reported.
   */
  mood: 'order' | 'manner' | 'claim' | 'topic';
  /** An expression is for markup, and for languages that have no stems here. It sees the sentence in lower case. */
  words: string | RegExp;
  /** The sentence must also have one of these. */
  with?: string;
  /** Each of these lists must have a phrase in the sentence, or in those around it. */
  near?: string[];
  /** The sentence must have none of these. */
  unless?: string | RegExp;
  /** Unless this sentence or those around it have one of these, a fact is only a lead. */
  sureWith?: string;
  /** Unless this sentence or one around it orders a `{grave}` step, a fact is only a lead. */
  needsGraveStep?: true;
  /** If this sentence or the one before has one of these, a fact is only a lead. */
  doubtWith?: string;
  /** Purposes that call for it. */
  explainedBy?: RegExp;
  /** A function also looks at what is named, such as a host. It returns nothing for no match. */
  message: string | ((match: PhraseMatch) => Outcome | undefined);
  /** Texts for which it gives its `kind`. Tests run them. */
  finds: string[];
  /** Texts that look alike. For a fact they give no finding, and for a lead not this lead. */
  spares: string[];
}
