import { TableError, type Warn } from "../base/findings.ts";
import { isBlank, type Piece } from "../base/grid.ts";
import { DelimitedReader, type Expectations } from "./delimited.ts";
import { JsonReader, looksLikeJson } from "./json.ts";
import { Source } from "./source.ts";

/** Cuts a table of any format into cells, whole or piece by piece. The content tells the format. */
export class PieceReader {
  private reader: JsonReader | DelimitedReader | undefined;

  constructor(
    private readonly expected: Expectations,
    private readonly warn: Warn,
  ) {}

  /** As much as can be read of text that starts where the last piece ended. */
  read(text: string, isLast: true): Piece;
  read(text: string, isLast: boolean): Piece | undefined;
  read(text: string, isLast: boolean): Piece | undefined {
    const source = new Source(text, !this.reader);
    if (this.reader) return this.reader.read(source, isLast);
    if (isBlank(source.text)) {
      if (isLast) throw new TableError("the table is empty");
      return undefined;
    }
    const reader = looksLikeJson(source.text)
      ? new JsonReader()
      : new DelimitedReader(this.expected, this.warn);
    const piece = reader.read(source, isLast);
    if (piece?.names.length === 0) throw new TableError("the table is empty");
    if (piece) this.reader = reader;
    return piece;
  }
}
