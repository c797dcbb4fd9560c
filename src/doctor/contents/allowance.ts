// How much text one report takes in. Memory goes by the number of pieces more than by the bytes.
import { MAX_BYTES_A_REPORT, MAX_PIECES_A_FILE, MAX_PIECES_A_REPORT } from '../limits.js';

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
    const room = Math.min(this.pieces, MAX_PIECES_A_FILE);
    let pieces = 0;
    marks.lastIndex = 0;
    while (pieces <= room && marks.test(text)) pieces++;
    this.characters -= text.length;
    if (pieces <= room) this.pieces -= pieces;
    return pieces <= room;
  }
}
