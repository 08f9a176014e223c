import type { Grid, Piece } from "../base/grid.ts";
import { grouped } from "../base/named-rows.ts";
import { PieceStream } from "../formats/piece-stream.ts";
import { checkHeader } from "../sheet/header.ts";
import { type Sheet, type SheetOptions, SheetReader } from "../sheet/read-sheet.ts";
import { isBlankRow, withoutClosingRows } from "../sheet/table-rows.ts";
import { RowSample } from "./row-sample.ts";

/** Up to this many open rows, all are kept. */
const MOST_OPEN = 10_000;

export interface SheetSample extends Sheet {
  /** `unlabelled` has only some of the open rows. */
  readonly isPartial: boolean;
}

/** Takes a table's text in pieces that are cut anywhere. Both methods throw a `TableError`. */
export interface SheetSampler {
  push(text: string): void;
  end(text?: string): SheetSample;
}

/**
 * Reads a sheet of any length as `readSheet` does, in bounded memory: it keeps the typed rows, and
 * of very many open ones only a sample with the unusual.
 */
export function sampleSheet(options: SheetOptions = {}): SheetSampler {
  const reader = new SheetReader(options);
  const pieces = new PieceStream(reader.expected, reader.warn);
  const sample = new RowSample();
  let isFirst = true;

  function take(piece: Piece, isLast: boolean): void {
    if (isFirst) checkHeader(piece, [], reader.types);
    const { rows } = isLast ? withoutClosingRows(piece, isFirst, reader.warn) : piece;
    for (const row of rows) if (!isBlankRow(row)) sample.add(row, piece.names.length);
    isFirst = false;
  }

  function read(shape: Grid): SheetSample {
    const rough = { ...shape, rows: sample.rows(MOST_OPEN) };
    const outputs = reader.outputsOf(rough, sample.omittedBy(rough.rows));
    const columns = outputs.map(({ column }) => column);
    const grid = { ...shape, rows: sample.rowsFor(columns, MOST_OPEN) };
    const omitted = sample.omittedBy(grid.rows);
    const omittedGaps = columns.map((column) => {
      const { blank = omitted.rows, marked = 0 } = omitted.columns[column] ?? {};
      return blank + marked;
    });
    const unseen = omitted.rows - Math.max(...omittedGaps);
    if (unseen > 0)
      reader.warn(`there are too many answers to learn from; ${grouped(unseen)} are not checked`);
    return { ...reader.read(grid, outputs), isPartial: omittedGaps.some(Boolean) };
  }

  return {
    push(text) {
      for (const piece of pieces.push(text)) take(piece, false);
    },
    end(text = "") {
      const piece = pieces.end(text);
      take(piece, true);
      return read(piece);
    },
  };
}
