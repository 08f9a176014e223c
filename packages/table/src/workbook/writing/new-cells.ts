import { TableError } from "../../base/findings.ts";
import { readAmount } from "../../columns/amounts.ts";
import { readingsOf } from "../../columns/numbers.ts";
import { addressOf, type Place } from "../parts/address.ts";
import { formatted } from "../parts/number-format.ts";
import { serialOf } from "../parts/serial-dates.ts";
import { type Cell, type CellType, cellAt } from "../parts/sheet-part.ts";
import type { SheetTable } from "../reading/sheet-table.ts";
import type { CellChange } from "./changes.ts";

const MAX_LENGTH = 32_767;

export type NewCell = Pick<Cell, "row" | "column" | "type" | "value" | "style">;

type Content = Pick<Cell, "type" | "value">;

/** Gives the text of a new cell the type and the style of the cells in its column. */
export class CellMaker {
  private readonly columns = new Map<number, readonly Cell[]>();

  constructor(private readonly table: SheetTable) {}

  make({ row, column, text }: CellChange): NewCell {
    const place = { row, column };
    if (text.length > MAX_LENGTH)
      throw new TableError(`the text for ${addressOf(place)} is longer than a cell can hold`);
    const { book, part, headerRow, names } = this.table;
    const own = this.styleAt(place);
    if (text === "") return { ...place, type: "empty", value: "", style: own };
    if (row <= headerRow) {
      const neighbour = cellAt(part, { row, column: names.length - 1 });
      const style = column < names.length ? own : (neighbour?.style ?? own);
      return { ...place, type: "text", value: text, style };
    }

    const model = this.modelFor(place, text);
    // A gap that has been given the column's format keeps its borders and colours too.
    const isPrepared = model && own > 0 && book.formatOf({ style: own }) === book.formatOf(model);
    const style = model && !isPrepared ? model.style : own;
    const { type, value } = this.contentOf(text, model?.type, style);
    return { row, column, type, value, style };
  }

  private contentOf(text: string, like: CellType | undefined, style: number): Content {
    const { book, mark } = this.table;
    const format = book.formatOf({ style });
    const asText: Content = { type: "text", value: text };
    if (like === "text" || (!like && format.pattern === "@")) return asText;
    if (/^(?:true|false)$/i.test(text))
      return { type: "boolean", value: /^t/i.test(text) ? "1" : "0" };

    const serial = serialOf(text, book.epoch);
    if (serial !== undefined && format.kind === "date")
      return { type: "number", value: String(serial) };
    if (serial !== undefined) return like === "date" ? { type: "date", value: text } : asText;
    const digits = Number(text.replace(/\D/g, ""));
    if (
      format.kind === "code" &&
      Number.isSafeInteger(digits) &&
      formatted(digits, format) === text
    )
      return { type: "number", value: String(digits) };

    const amount = readAmount(text);
    const plain = readingsOf(amount?.bare ?? text)[mark] ?? "";
    const number = Number(amount?.unit === "%" ? `${plain}e-2` : plain);
    const losesDigits =
      /^\+|^-?0\d/.test(text) || (/^-?\d+$/.test(plain) && !Number.isSafeInteger(number));
    return plain === "" || losesDigits || !Number.isFinite(number)
      ? asText
      : { type: "number", value: String(number) };
  }

  /** The nearest cell above of the column's usual type. For a new column of dates, any date will do. */
  private modelFor({ row, column }: Place, text: string): Cell | undefined {
    const cells = this.usualIn(column);
    let [low, high] = [0, cells.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((cells[middle] as Cell).row <= row) low = middle + 1;
      else high = middle;
    }
    const nearest = cells[Math.max(low - 1, 0)];
    const { book, names } = this.table;
    if (nearest || !/^\d{4}-\d\d-\d\d$/.test(text)) return nearest;
    return [...names.keys()]
      .flatMap((other) => this.usualIn(other).slice(0, 1))
      .find((cell) => {
        const { kind, clock } = book.formatOf(cell);
        return cell.type === "number" && kind === "date" && !clock;
      });
  }

  private usualIn(column: number): readonly Cell[] {
    const known = this.columns.get(column);
    if (known) return known;
    const { table } = this;
    const cells = table.valuesIn(column).filter(({ row }) => row <= table.lastRow);
    const groups = [...new Set(cells.map(({ type }) => type))].map((type) =>
      cells.filter((cell) => cell.type === type),
    );
    const usual = groups.reduce((most, each) => (each.length > most.length ? each : most), []);
    this.columns.set(column, usual);
    return usual;
  }

  /** The style that a cell has, or would have if something were typed in it. */
  private styleAt(place: Place): number {
    const { part } = this.table;
    const row = part.rows.get(place.row)?.element.attributes;
    const column = part.columns.find(
      ({ attributes: { min, max } }) =>
        Number(min) <= place.column + 1 && place.column + 1 <= Number(max),
    );
    return cellAt(part, place)?.style ?? Number(row?.s ?? column?.attributes.style ?? 0);
  }
}
