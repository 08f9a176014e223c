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
  private alike(range: string, heading: string): string {
    const cell = this.references.cell(heading);
    return this.isText(heading)
      ? `(TRIM(${range})=TRIM(${cell}))`
      : `(${range}=${cell})*(${range}<>"")`;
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
        return onArrays(this.last(soFar(of), `(TRIM(${soFar(of)})<>"")`), true);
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

  /** The place in a range of the last row that passes, or an error. */
  private lastPlace(range: string, test: string): string {
    return `LARGE(IF(${test},ROW(${range})-MIN(ROW(${range}))+1),1)`;
  }

  private last(range: string, test: string): string {
    return `INDEX(${range},${this.lastPlace(range, test)})`;
  }

  private grouped(context: Exclude<Context, Lookup>, by: string): ContextCode {
    const { cell, column, soFar, before } = this.references;
    const [all, upToHere] = [this.alike(column(by), by), this.alike(soFar(by), by)];
    if (!("of" in context))
      return plain(`SUMPRODUCT(1*${context.kind === "count" ? all : upToHere})`);
    const { of } = context;
    const numbers = `IF(${all}*ISNUMBER(${column(of)}),${column(of)})`;
    switch (context.kind) {
      case "previous": {
        const found = this.last(before(of), this.alike(before(by), by));
        return onArrays(
          `IF(SUMPRODUCT(1*${upToHere})=1,${this.start(context)},${filled(found)})`,
          true,
        );
      }
      case "lastFilled":
        return onArrays(this.last(soFar(of), `${upToHere}*(TRIM(${soFar(of)})<>"")`), true);
      case "runningSum":
        return plain(`SUMPRODUCT(1*${upToHere},${soFar(of)})`);
      case "total":
        return plain(`SUMPRODUCT(1*${all},${column(of)})`);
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

  private lookup({ table, column, keys, band, default: otherwise }: Lookup): ContextCode {
    const { cell, lookupColumn } = this.references;
    const theirs = (heading: string): string => lookupColumn(table, heading);
    const within = band
      ? [`ISNUMBER(${theirs(band.column)})*(${theirs(band.column)}<=${cell(band.key)})`]
      : [];
    const place = (tests: readonly string[]): string => {
      const all = [...tests, ...within].join("*");
      return band ? this.lastPlace(theirs(column), all) : `MATCH(1,1*${all},0)`;
    };
    const loosely = place(keys.map((match) => this.alike(theirs(match.column), match.key)));
    const exactly = place(keys.map((match) => `EXACT(${theirs(match.column)},${cell(match.key)})`));
    const row = keys.some(({ key }) => this.isText(key))
      ? `IFERROR(${exactly},${loosely})`
      : loosely;
    const found = `INDEX(${theirs(column)},${row})`;
    const value = `IF(${found}="",NA(),${found})`;
    return onArrays(
      otherwise === undefined
        ? value
        : `IF(ISERROR(${row}),${this.translator.constant(otherwise).text},${value})`,
      true,
    );
  }
}
