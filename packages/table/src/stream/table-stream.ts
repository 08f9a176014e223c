import type { Finding } from "../base/findings.ts";
import type { Piece } from "../base/grid.ts";
import { hasColumn } from "../base/headings.ts";
import { PieceStream } from "../formats/piece-stream.ts";
import { noRows } from "../sheet/examples.ts";
import { checkHeader } from "../sheet/header.ts";
import { isBlankRow, withoutClosingRows } from "../sheet/table-rows.ts";
import { Answering } from "./answering.ts";
import { Filling } from "./filling.ts";
import { Listing } from "./listing.ts";
import { isSheet, type StreamOptions } from "./options.ts";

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
  const mayLack = isSheet(options.write) ? (name: string) => hasColumn(name, outputs) : undefined;
  const pieces = new PieceStream({ wanted, mayLack }, warn);
  const [filling, listing] = [new Filling(answering), new Listing(answering)];
  let hasRows = false;

  function answer(piece: Piece, isLast: boolean): string {
    if (answering.isFirst)
      checkHeader(
        piece,
        options.inputs.map(({ name }) => name),
        reading.types,
      );
    const grid = isLast ? withoutClosingRows(piece, answering.isFirst, warn) : piece;
    hasRows ||= !grid.rows.every(isBlankRow);
    if (isLast && !hasRows) throw noRows();
    const text = isSheet(options.write) ? filling.write(piece, grid) : listing.write(grid, isLast);
    answering.isFirst = false;
    return text;
  }

  return {
    push(text) {
      let result = "";
      for (const piece of pieces.push(text)) result += answer(piece, false);
      return result;
    },
    end: (text = "") => answer(pieces.end(text), true),
    get warnings() {
      return answering.warnings;
    },
  };
}
