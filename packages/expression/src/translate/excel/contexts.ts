// Other rows and lookups as formulas on ranges. They compare with `=`, since MATCH and SUMIF would
// take a cell's `*`, `?` or `<` for a pattern.
import type { Context, Lookup } from "../../context/context.ts";
import { Binds, tight } from "../../print/template.ts";
import type { Code } from "../common/dialect.ts";
import { isText, stackOf } from "../common/rule.ts";
import { type Translator, total } from "../common/translator.ts";
import type { References } from "./references.ts";

export interface ContextCode extends Code {
  /** It works on whole arrays, as a formula before Excel 365 does only if it is stored as one. */
  readonly isArray: boolean;
}

const plain = (text: string, isPartial = false): ContextCode => ({
  ...total(tight(text)),
  isPartial,
  isArray: false,
});
const onArrays = (text: string, isPartial = false): ContextCode => ({
  ...plain(text, isPartial),
  isArray: true,
});
const filled = (cell: string): string => `IF(TRIM(${cell})="",NA(),${cell})`;
/** The last cell that passes: LOOKUP skips errors, and ends there in its search for a 2. */
const last = (range: string, test: string): string => `LOOKUP(2,1/(${test}),${range})`;

export class Contexts {
  constructor(
    private readonly translator: Translator,
    private readonly references: References,
  ) {}

  private isText(heading: string): boolean {
    const { rule } = this.translator;
    return isText(rule, stackOf(rule, heading)) && !this.references.isDate(heading);
  }

  /** The test, for each cell of a range, that it is this row's cell but for case and spaces. */
  private alike(range: string, heading: string, trimsRange = true): string {
    const cell = this.references.cell(heading);
    if (!this.isText(heading)) return `(${range}=${cell})*(${range}<>"")`;
    return `(${trimsRange ? `TRIM(${range})` : range}=TRIM(${cell}))`;
  }

  /** A count, or a sum of `cells`, over a group. Not every spreadsheet can trim a whole range. */
  private inGroup(groups: string, by: string, cells?: string): ContextCode {
    const sum = (trimsRange: boolean): string =>
      `SUMPRODUCT(1*${this.alike(groups, by, trimsRange)}${cells ? `,${cells}` : ""})`;
    return plain(this.isText(by) ? `IFERROR(${sum(true)},${sum(false)})` : sum(true));
  }

  code(context: Context): ContextCode {
    if (context.kind === "lookup") return this.lookup(context);
    return context.by === undefined ? this.ungrouped(context) : this.grouped(context, context.by);
  }

  private start(context: Context): string {
    return context.kind === "previous" && context.start !== undefined
      ? this.translator.constant(context.start).text
      : "NA()";
  }

  private ungrouped(context: Exclude<Context, Lookup>): ContextCode {
    const { cell, column, soFar, above, place } = this.references;
    if (!("of" in context)) {
      const { name } = this.translator.rule.inputs[0] ?? { name: "" };
      return context.kind === "count"
        ? plain(`ROWS(${column(name)})`)
        : { ...plain(place), binds: Binds.Sum };
    }
    const { of } = context;
    switch (context.kind) {
      case "previous":
        return plain(`IF(${place}=1,${this.start(context)},${filled(above(of))})`, true);
      case "lastFilled":
        return onArrays(last(soFar(of), `(TRIM(${soFar(of)})<>"")`), true);
      case "runningSum":
        return plain(`SUM(${soFar(of)})`);
      case "total":
        return plain(`SUM(${column(of)})`);
      case "average":
        return plain(`AVERAGE(${column(of)})`, true);
      case "rank":
        return plain(`RANK(${filled(cell(of))},${column(of)})`, true);
      default:
        return plain(`${context.kind === "largest" ? "LARGE" : "SMALL"}(${column(of)},1)`, true);
    }
  }

  private grouped(context: Exclude<Context, Lookup>, by: string): ContextCode {
    const { cell, column, soFar, before } = this.references;
    const [all, upToHere] = [this.alike(column(by), by), this.alike(soFar(by), by)];
    if (!("of" in context))
      return this.inGroup(context.kind === "count" ? column(by) : soFar(by), by);
    const { of } = context;
    const numbers = `IF(${all}*ISNUMBER(${column(of)}),${column(of)})`;
    switch (context.kind) {
      case "previous": {
        const found = last(before(of), this.alike(before(by), by));
        return onArrays(
          `IF(SUMPRODUCT(1*${upToHere})=1,${this.start(context)},${filled(found)})`,
          true,
        );
      }
      case "lastFilled":
        return onArrays(last(soFar(of), `${upToHere}*(TRIM(${soFar(of)})<>"")`), true);
      case "runningSum":
        return this.inGroup(soFar(by), by, soFar(of));
      case "total":
        return this.inGroup(column(by), by, column(of));
      case "average":
        return onArrays(`AVERAGE(${numbers})`, true);
      case "rank":
        return plain(
          `(1+SUMPRODUCT(${all}*ISNUMBER(${column(of)})*(${column(of)}>${cell(of)}))+0*${filled(cell(of))})`,
          true,
        );
      default:
        return onArrays(`${context.kind === "largest" ? "LARGE" : "SMALL"}(${numbers},1)`, true);
    }
  }

  /** The table's cell that answers, or an error. */
  private found({ table, column, keys, band }: Lookup): ContextCode {
    const { cell, lookupColumn } = this.references;
    const theirs = (heading: string): string => lookupColumn(table, heading);
    const [first, second] = keys;
    if (first && !second && !band && !this.isText(first.key)) {
      return plain(`INDEX(${theirs(column)},MATCH(${cell(first.key)},${theirs(first.column)},0))`);
    }
    const within = band
      ? [`(${theirs(band.column)}<>"")*(${theirs(band.column)}<=${cell(band.key)})`]
      : [];
    const by = (test: (range: string, key: string) => string): string => {
      const all = [...keys.map((match) => test(theirs(match.column), match.key)), ...within].join(
        "*",
      );
      return band ? last(theirs(column), all) : `MATCH(1,1*${all},0)`;
    };
    const loosely = by((range, key) => this.alike(range, key));
    const exactly = by((range, key) => `EXACT(${range},${cell(key)})`);
    const untrimmed = by((range, key) => this.alike(range, key, false));
    const best = keys.some(({ key }) => this.isText(key))
      ? `IFERROR(${exactly},IFERROR(${loosely},${untrimmed}))`
      : loosely;
    return onArrays(band ? best : `INDEX(${theirs(column)},${best})`);
  }

  private lookup(context: Lookup): ContextCode {
    const found = this.found(context);
    const value = `IF(${found.text}="",NA(),${found.text})`;
    const otherwise =
      context.default === undefined ? undefined : this.translator.constant(context.default).text;
    return {
      ...found,
      text: otherwise ? `IF(ISERROR(${found.text}),${otherwise},${value})` : value,
      isPartial: true,
    };
  }
}
