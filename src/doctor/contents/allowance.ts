// How much text one report takes in. Memory goes by the number of pieces more than by the bytes.
import { MAX_BYTES_A_REPORT, MAX_PIECES_A_REPORT } from '../limits.js';

// What starts a line, a sentence, a list item, a quote, a cell, a command or a call.
const PIECE = /[\n;|&`(。！？]|[.!?][\s"'”’)*_]|[-*+] |(?<![\w"'/])>/g;
const PIECE_OF_DATA = /[\n`。！？]|[.!?][\s"'”’)*_]|<!--/g;

/** Plugins ship bundled programs, which are longer than anything that people write. */
const COST_OF_A_PIECE = { text: 1, data: 1, program: 1 / 3 };

export const TOO_MUCH = 'goes past the most text that one report reads';

export class Allowance {
  private characters = MAX_BYTES_A_REPORT;
  private pieces = MAX_PIECES_A_REPORT;

  get isSpent(): boolean {
    return this.characters <= 0;
  }

  /** A text that is refused still counts by its length, so that a run of them ends too. */
  admits(text: string, kind: keyof typeof COST_OF_A_PIECE = 'text'): boolean {
    const marks = kind === 'data' ? PIECE_OF_DATA : PIECE;
    let left = this.pieces;
    marks.lastIndex = 0;
    while (left >= 0 && marks.test(text)) left -= COST_OF_A_PIECE[kind];
    this.characters -= text.length;
    if (left >= 0) this.pieces = left;
    return left >= 0;
  }
}
