import type { Dimension } from '../scope.js';

/** A matter that instructions take sides on. Phrases are written as `words/phrases.ts` describes. */
export interface Topic {
  name: string;
  /** Rivals, by label. One option alone is a practice to order or forbid. `#` in a label is the number matched. */
  options: Record<string, string>;
  /** Where its words have other senses: one of these must be in the sentence, a lead-in or a heading. */
  about?: string;
  /** Phrases that look like an option and are none. */
  except?: string;
  /** In a sentence with one of these the syntax decides, so only a rule that names it too applies. */
  forcedBy?: string;
  /** What a rule on it may be limited to, besides a language, an area or a folder. */
  varies?: Dimension[];
  /** Where it applies when nothing says so. */
  usualMedia?: string[];
  /** A project can have several of these, so only a rule excludes the others. */
  coexists?: boolean;
  /** A skill's rule on it is about that skill's own job, and binds no other skill. */
  isLocal?: boolean;
  /** It cannot be undone, so "ask first" is broken by a skill that never asks. */
  isDrastic?: boolean;
}

/** Options whose label is their only phrase. */
export function named(names: string): Record<string, string> {
  return Object.fromEntries(names.split(', ').map((name) => [name, `=${name.toLowerCase().replace(/[-.]/g, ' ')}`]));
}

/** For a tool whose name is also an ordinary word. */
export function tool(name: string): string {
  return `\`${name}, with|use|run|via|prefer|not|never|over|or|dropped|-m =${name}, no =${name} $, =${name} only|formatter|is, ^ =${name} $, instead of =${name}, rather than =${name}`;
}
