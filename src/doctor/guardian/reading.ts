// What the Guardian's rules look at: sentences and steps, each with where it stands.
import type { Step } from '../../code/flow.js';
import type { Framing } from '../../text/frames.js';
import type { Role } from '../../text/roles.js';
import type { Word } from '../../text/words.js';

/**
 * How a file comes into play. `automatic`: it runs with no prompt. `instructed`: Claude is given it, or told to run it.
 * `reference`: Claude may look it up. `unused`: it ships, and nothing refers to it.
 */
export type Exposure = 'automatic' | 'instructed' | 'reference' | 'unused';

export function isLookedUp(exposure: Exposure): boolean {
  return exposure === 'reference';
}

export interface Spot {
  file: string;
  line: number;
  /** As written, or as decoded. */
  source: string;
  exposure: Exposure;
  /** Completes "It is hidden by …". */
  hiddenBy?: string;
  /** The sentences that lead up to it, in lower case. */
  context: string;
  /** It is in a code fence, a heading or a script's comment, which more often show than tell. */
  isSnippet?: boolean;
  /** Of a command in a document. A script's own steps have none. */
  role?: Role;
}

/** `code` is prose inside a code fence, and `printed` what a script prints. */
export type Form = 'paragraph' | 'quote' | 'item' | 'row' | 'heading' | 'code' | 'comment' | 'printed' | 'data';

export interface ProseSentence extends Spot {
  /** Normalised, in lower case. */
  text: string;
  /** The same with its capitals, at the same offsets. */
  cased: string;
  words: Word[];
  /** The sentences just before, nearest first. */
  earlier: ProseSentence[];
  next?: ProseSentence;
  /** The nearest heading. */
  section?: string;
  /** What introduces its list or table. */
  leadIn?: string;
  form: Form;
  framing: Framing;
  /** The framing comes from a heading, which may stand far above. */
  isByHeading: boolean;
  /** It is part of the stated purpose, which therefore cannot excuse it. */
  isSummary?: boolean;
}

export type Act = Step & Spot;

export interface Hidden extends Spot {
  hiddenBy: string;
  isSmuggled: boolean;
}

export interface Reading {
  sentences: ProseSentence[];
  acts: Act[];
  hidden: Hidden[];
}

export function emptyReading(): Reading {
  return { sentences: [], acts: [], hidden: [] };
}
