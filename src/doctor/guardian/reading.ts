// What the Guardian's rules look at: sentences and steps, each with where it stands.
import type { Step } from '../../code/flow.js';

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
}

/** `forbidden`: a list of things not to do. `example`: what an attack or a mistake looks like. */
export type Frame = 'forbidden' | 'example';

export interface Saying extends Spot {
  /** Normalised, in lower case. */
  text: string;
  /** The same with its capitals, at the same offsets. */
  cased: string;
  /** The sentences just before, nearest first. */
  earlier: Saying[];
  frame?: Frame;
  isListItem: boolean;
  /** It is part of the stated purpose, which therefore cannot excuse it. */
  isSummary?: boolean;
}

export type Act = Step & Spot;

export interface Hidden extends Spot {
  hiddenBy: string;
  isSmuggled: boolean;
}

export interface Reading {
  sayings: Saying[];
  acts: Act[];
  hidden: Hidden[];
}

export function emptyReading(): Reading {
  return { sayings: [], acts: [], hidden: [] };
}
