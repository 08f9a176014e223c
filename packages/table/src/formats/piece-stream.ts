import { TableError, type Warn } from "../base/findings.ts";
import type { Piece } from "../base/grid.ts";
import type { Expectations } from "./delimited.ts";
import { PieceReader } from "./piece-reader.ts";

/** A table up to this size is judged whole. */
const FIRST_PIECE = 2 ** 17;
/** Small pieces die young, which keeps the heap small. */
const PIECE = 2 ** 14;
const MAX_UNREAD = 2 ** 24;

/** Takes a table's text, cut anywhere, and gives it as pieces of whole rows. */
export class PieceStream {
  private readonly reader: PieceReader;
  private unread = "";
  private enough = FIRST_PIECE;

  constructor(expected: Expectations, warn: Warn) {
    this.reader = new PieceReader(expected, warn);
  }

  *push(text: string): Iterable<Piece> {
    for (let at = 0; at < text.length; at += PIECE) {
      this.unread += text.slice(at, at + PIECE);
      const piece = this.unread.length >= this.enough && this.next();
      if (piece) yield piece;
    }
  }

  /** The last piece, which has all that is unread. */
  end(text: string): Piece {
    return this.reader.read(this.unread + text, true);
  }

  private next(): Piece | undefined {
    const piece = this.reader.read(this.unread, false);
    if (piece) this.unread = this.unread.slice(piece.length);
    const { length } = this.unread;
    if (length > MAX_UNREAD) {
      throw new TableError(
        "the table is larger than 16 MiB; only CSV, TSV and JSON Lines may be, and none of their rows",
      );
    }
    this.enough = piece ? length + PIECE / 2 : Math.min(2 * length, MAX_UNREAD + 1);
    return piece;
  }
}
