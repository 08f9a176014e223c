import { type Finding, TableError } from "../base/findings.ts";
import { hasColumn } from "../columns/roles.ts";
import { PieceReader } from "../formats/piece-reader.ts";
import { checkHeader, noRows } from "../sheet/examples.ts";
import { findTotalRow, isBlankRow } from "../sheet/total-row.ts";
import { Answering } from "./answering.ts";
import { Filling } from "./filling.ts";
import { Listing } from "./listing.ts";
import type { StreamOptions } from "./options.ts";

/** A table up to this size is judged whole, before anything is written. */
const FIRST_PIECE = 2 ** 17;
/** Small pieces die young, which keeps the heap small. */
const PIECE = 2 ** 14;
const MAX_UNREAD = 2 ** 24;

/** Takes a table's text in pieces that are cut anywhere, and gives the result as it goes. */
export interface TableStream {
  /** The part of the result that this text completes, which may be none. Throws a `TableError`. */
  push(text: string): string;
  /** The same for the last text. */
  end(text?: string): string;
  /** They are complete after `end`. */
  readonly warnings: readonly Finding[];
}

/** Adds answers to a table of any length, in memory that does not grow with it. */
export function streamTable(options: StreamOptions): TableStream {
  const answering = new Answering(options);
  const { wanted, warn, reading } = answering;
  const outputs = options.outputs.map(({ name }) => name);
  const mayLack =
    options.write === "sheet" ? (name: string) => hasColumn(name, outputs) : undefined;
  const reader = new PieceReader({ wanted, mayLack }, warn);
  const [filling, listing] = [new Filling(answering), new Listing(answering)];
  let [unread, enough, hasRows] = ["", FIRST_PIECE, false];

  function advance(isLast: boolean): string {
    const piece = reader.read(unread, isLast);
    if (!piece && unread.length > MAX_UNREAD) {
      throw new TableError(
        "the table is larger than 16 MiB; only CSV, TSV and JSON Lines may be, and none of their rows",
      );
    }
    if (piece) unread = unread.slice(piece.length);
    enough = piece ? unread.length + PIECE / 2 : Math.min(2 * unread.length, MAX_UNREAD + 1);
    if (!piece) return "";

    if (answering.isFirst)
      checkHeader(
        piece,
        options.inputs.map(({ name }) => name),
        reading.types,
      );
    const total = isLast ? findTotalRow(piece, answering.isFirst, warn) : undefined;
    const grid = total ? { ...piece, rows: piece.rows.filter((row) => row !== total) } : piece;
    hasRows ||= !grid.rows.every(isBlankRow);
    if (isLast && !hasRows) throw noRows();
    const text =
      options.write === "sheet" ? filling.write(piece, grid) : listing.write(grid, isLast);
    answering.isFirst = false;
    return text;
  }

  return {
    push(text) {
      let result = "";
      for (let at = 0; at < text.length; at += PIECE) {
        unread += text.slice(at, at + PIECE);
        if (unread.length >= enough) result += advance(false);
      }
      return result;
    },
    end(text = "") {
      unread += text;
      return advance(true);
    },
    get warnings() {
      return answering.warnings;
    },
  };
}
