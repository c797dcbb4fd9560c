import type { Clause } from '../../../text/clauses.js';
import type { Passage } from '../../../text/outline.js';
import type { Word } from '../../../text/words.js';

export interface Statement extends Omit<Clause, 'mood'> {
  mood: Exclude<Clause['mood'], 'condition'> | 'command';
  line: number;
  quote: string;
  sentence: Word[];
  /** The if, unless and before clauses of its sentence. */
  conditions: Word[][];
  /** Its lead-ins and headings, nearest first. */
  frames: Word[][];
  passage: Passage;
  /** Only its heading, lead-in or mark makes it a prohibition. */
  isListedAsBanned?: boolean;
}
