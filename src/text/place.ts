// Where a passage stands: under which lead-ins and headings, and what they make of it.
import { type Frame, type Framing, framingOf } from './frames.js';
import { type Passage, sentencesOf } from './outline.js';
import { MAX_SENTENCE_LENGTH, type Word, wordsOf } from './words.js';

const MAX_LEAD_INS = 4;

export interface Place {
  passage: Passage;
  /** Its lead-ins and headings, nearest first. */
  frames: Word[][];
  /** That of the nearest frame that is not neutral. */
  framing: Framing;
  /** The framing comes from a heading, which may stand far above. */
  isByHeading: boolean;
}

function frameOf(source: string, isTitle: boolean): Frame {
  const tail = source.slice(-MAX_SENTENCE_LENGTH);
  const text = isTitle ? tail : (sentencesOf({ text: tail, line: 1 }).at(-1)?.text ?? '');
  const words = wordsOf(text);
  const framing = framingOf(text, words, isTitle);
  // In "Bad. This loses work:" the verdict comes first.
  const all = text === tail ? words : wordsOf(tail);
  const opening = framing === 'neutral' && all !== words ? framingOf(tail, all.slice(0, 3)) : framing;
  return { words: all, framing: opening === 'ban' && opening !== framing ? 'warning' : opening };
}

/** One for each document, since it remembers the frames that it has read. */
export function placeFinder(): (passage: Passage) => Place {
  const known = new Map<string, Frame>();
  const read = (source: string, isTitle: boolean): Frame => {
    const frame = known.get(source) ?? frameOf(source, isTitle);
    known.set(source, frame);
    return frame;
  };
  return (passage) => {
    const { kind, isListItem, headings } = passage;
    // A paragraph that merely precedes a list says nothing about it.
    const introduces = (text: string): boolean => kind !== 'paragraph' || !/[.!]\W{0,3}$/.test(text.slice(-4));
    const leadIns = passage.leadIns
      .slice(-MAX_LEAD_INS)
      .filter(introduces)
      .map((text) => read(text, kind === 'row'));
    const frames = [...headings.map((text) => read(text, true)), ...leadIns].reverse();
    const at = frames.findIndex(({ framing }) => framing !== 'neutral');
    const nearest = frames[at]?.framing ?? 'neutral';
    // A prohibiting heading covers its list, not the prose that explains it.
    const framing = nearest === 'ban' && kind === 'paragraph' && !isListItem ? 'neutral' : nearest;
    return { passage, framing, frames: frames.map(({ words }) => words), isByHeading: at >= leadIns.length };
  };
}
