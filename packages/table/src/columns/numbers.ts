/**
 * Column hooks read numbers with a decimal point and no grouping. This file rewrites other
 * spellings into that one. `1,5` and `1,234.5` can be read one way only, and so show a column's
 * decimal mark; `1,234` can be read both ways, and needs such a witness or the caller's word.
 */

import type { Cells } from "../base/cells.ts";
import { type Alternative, TableError, type Warn } from "../base/findings.ts";
import type { DecimalMark } from "../base/options.ts";

type Readings = Readonly<Record<DecimalMark, string | undefined>>;

const numeral = (mark: string, group: string): RegExp =>
  new RegExp(
    `^([+-]?)(\\d*|[1-9]\\d{0,2}(?:[${group}'’\u00a0\u202f]\\d{3})+)(?:[${mark}](\\d*))?(e[+-]?\\d+)?$`,
    "i",
  );
const NUMERALS = { point: numeral(".", ","), comma: numeral(",", ".") };
const WHOLE = /^-?\d+$/;
const POINTED = /^-?\d+\.(?:\d\d?|\d{4,})$/;
const EITHER_MARK: readonly Alternative[] = [
  { effect: "read a point as the decimal mark", options: { decimal: "point" } },
  { effect: "read a comma as the decimal mark", options: { decimal: "comma" } },
];

function readNumeral(text: string, mark: DecimalMark): string | undefined {
  const [, sign, whole, fraction, exponent = ""] = NUMERALS[mark].exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  const decimals = fraction === undefined ? "" : `.${fraction}`;
  return `${sign}${whole?.replace(/\D/g, "")}${decimals}${exponent}`;
}

function readList(text: string): Readings {
  const hasDecimalComma = /\d,\d/.test(text) && !/\.|,\d+,|,\s|,-/.test(text);
  const spaced = text.replaceAll(";", " ");
  return {
    point: hasDecimalComma && /\d[\s;]+[+-]?\d/.test(text) ? undefined : spaced,
    comma: hasDecimalComma || !/[.,]/.test(text) ? spaced.replaceAll(",", ".") : undefined,
  };
}

export function readingsOf(cell: string): Readings {
  // The commonest cells, which a long table is full of.
  if (WHOLE.test(cell)) return { point: cell, comma: cell };
  if (POINTED.test(cell)) return { point: cell, comma: undefined };
  const text = cell.trim().replaceAll("−", "-");
  if (/^\[[-+\d\s.,;e]*\]$/i.test(text)) return readList(text);
  return { point: readNumeral(text, "point"), comma: readNumeral(text, "comma") };
}

/** What a column's cells show of its decimal mark. */
export class Numerals {
  readonly holdsLists: boolean;
  /** For each mark, the first cell that can be read with no other; else -1. */
  private readonly witness = { point: -1, comma: -1 };
  private readonly firstAmbiguous: number = -1;
  private readonly isNumeric: boolean;
  /** The mark that `respell` went by, if it made a difference. */
  mark: DecimalMark | undefined;

  constructor(
    private readonly cells: Cells,
    /** The cells without any currency or percent sign. */
    private readonly bare: readonly string[] = cells.texts,
  ) {
    let count = 0;
    for (let index = 0; index < bare.length; index++) {
      const { point, comma } = readingsOf(bare[index] as string);
      if (point !== undefined || comma !== undefined) count++;
      if (point === comma) continue;
      const only = comma === undefined ? "point" : point === undefined ? "comma" : undefined;
      if (only && this.witness[only] < 0) this.witness[only] = index;
      if (!only && this.firstAmbiguous < 0) this.firstAmbiguous = index;
    }
    this.isNumeric = count >= cells.texts.length / 2;
    this.holdsLists = cells.texts.some((text) => text.includes("["));
  }

  get shownMarks(): DecimalMark[] {
    const marks: DecimalMark[] = this.isNumeric ? ["point", "comma"] : [];
    return marks.filter((mark) => this.witness[mark] >= 0);
  }

  /** The cells, with their numbers as hooks read them. */
  respell(context: NumberContext, warn: Warn): readonly string[] {
    const { texts } = this.cells;
    if (!this.isNumeric) return texts;
    const mark = this.chooseMark(context, warn);
    if (this.shownMarks.length > 0 || this.firstAmbiguous >= 0) this.mark = mark;
    const respelled = this.bare.map((text, at) => readingsOf(text)[mark] ?? (texts[at] as string));
    // Decimal commas are what a file with semicolons is expected to have.
    const isExpected =
      context.stated || context.currency || (mark === "comma" && context.delimiter === ";");
    const changed = texts.findIndex(
      (text, at) => text.includes(",") && !text.includes("%") && text.trim() !== respelled[at],
    );
    if (changed >= 0 && !isExpected)
      warn(`${this.cells.cite(changed)} is read as ${respelled[changed]}`);
    return respelled;
  }

  private chooseMark(context: NumberContext, warn: Warn): DecimalMark {
    const { stated, shown, earlier, currency, delimiter, asText } = context;
    const { cells, witness, firstAmbiguous, holdsLists } = this;
    const [own, other] = this.shownMarks;
    // A comma can part a list's elements whatever the decimal mark is.
    if (stated && !(holdsLists && own && !other)) return stated;
    if (other) {
      throw new TableError(
        `${cells.cite(witness.point)} has a decimal point, but ${cells.cite(witness.comma)} has a decimal comma`,
        asText,
      );
    }
    if (own && earlier && own !== earlier) {
      throw new TableError(
        `${cells.cite(witness[own])} has a decimal ${own}, but earlier rows were read with a decimal ${earlier}`,
        EITHER_MARK,
      );
    }
    if (own || earlier || firstAmbiguous < 0) return own ?? earlier ?? "point";

    const text = this.bare[firstAmbiguous] as string;
    const { point, comma } = readingsOf(text);
    const unclear = new TableError(
      `${cells.cite(firstAmbiguous)} can be ${point} or ${comma}`,
      EITHER_MARK,
    );
    // Money seldom has three decimals, but fuel prices do: `$1,200`, `$3.459`, `1.200 €`, `1,659 €`.
    if (currency && !shown) {
      const leads = /^\D*\p{Sc}/u.test(cells.texts[firstAmbiguous] as string);
      if (leads && delimiter !== ";" && (currency !== "€" || text.includes(","))) return "point";
      throw unclear;
    }
    const usesCommas = shown === "comma" || (!shown && delimiter === ";");
    if (!usesCommas && (shown || holdsLists || !text.includes(","))) return "point";
    if (usesCommas && !holdsLists && (shown || text.includes(","))) {
      if (!shown)
        warn(`${cells.cite(firstAmbiguous)} is read as ${comma}`, EITHER_MARK.slice(0, 1));
      return "comma";
    }
    throw unclear;
  }
}

export interface NumberContext {
  readonly delimiter: string | undefined;
  /** The mark that the caller gave. */
  readonly stated: DecimalMark | undefined;
  /** The mark that the table's other numbers show. */
  readonly shown: DecimalMark | undefined;
  /** The mark by which this column's earlier rows were read. */
  readonly earlier: DecimalMark | undefined;
  readonly currency: string | undefined;
  readonly asText: readonly Alternative[];
}

/** The one mark that the columns of single numbers agree on, if there is one. */
export function sharedMark(columns: readonly Numerals[]): DecimalMark | undefined {
  const marks = new Set(columns.flatMap((each) => (each.holdsLists ? [] : each.shownMarks)));
  return marks.size === 1 ? [...marks][0] : undefined;
}
