// How much text one report takes in. Memory goes by the number of pieces more than by the bytes.
import { MAX_BYTES_A_REPORT, MAX_PIECES_A_REPORT } from '../limits.js';

// What starts a line, a sentence, a list item, a quote, a cell, a command or a call.
const PIECE = /[\n;|&`(。！？]|[.!?][\s"'”’)*_]|[-*+] |(?<![\w"'/])>/g;
const PIECE_OF_DATA = /[\n`。！？]|[.!?][\s"'”’)*_]|<!--/g;

export const TOO_MUCH = 'goes past the most text that one report reads';

export class Allowance {
  private characters = MAX_BYTES_A_REPORT;
  private pieces = MAX_PIECES_A_REPORT;

  get isSpent(): boolean {
    return this.characters <= 0;
  }

  /** A text that is refused still counts by its length, so that a run of them ends too. */
  admits(text: string, isData = false): boolean {
    const marks = isData ? PIECE_OF_DATA : PIECE;
    let left = this.pieces;
    marks.lastIndex = 0;
    while (left >= 0 && marks.test(text)) left--;
    this.characters -= text.length;
    if (left >= 0) this.pieces = left;
    return left >= 0;
  }
}
