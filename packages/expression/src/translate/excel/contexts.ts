// Other rows and lookups as formulas on ranges. They compare with `=`, since MATCH and SUMIF would
// take a cell's `*`, `?` or `<` for a pattern. Only text that is known to be plain goes to MATCH.
import type { Context, Lookup } from "../../context/context.ts";
import { Binds, tight } from "../../print/template.ts";
import type { Code } from "../common/dialect.ts";
import { type ContextInput, isText, stackOf } from "../common/rule.ts";
import { type Translator, total } from "../common/translator.ts";
import type { References } from "./references.ts";

export interface ContextCode extends Code {
  /** It works on whole arrays, as a formula before Excel 365 does only if it is stored as one. */
  readonly isArray: boolean;
}

const onCells = (text: string, isPartial = false): ContextCode => ({
  ...total(tight(text)),
  isPartial,
  isArray: false,
});
const onArrays = (text: string, isPartial = false): ContextCode => ({
  ...onCells(text, isPartial),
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
    return isText(rule, stackOf(rule, heading)) && !this.references.factsOf(heading).isDate;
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
    if (this.references.factsOf(by).isPlain) return onCells(sum(false));
    return onCells(this.isText(by) ? `IFERROR(${sum(true)},${sum(false)})` : sum(true));
  }

  code({ context, stack }: ContextInput): ContextCode {
    if (context.kind === "lookup") return this.lookup(context, stack);
    return context.by === undefined ? this.ungrouped(context) : this.grouped(context, context.by);
  }

  private start(context: Context): string {
    return context.kind === "previous" && context.start !== undefined
      ? this.translator.constant(context.start).text
      : "NA()";
  }

  private ungrouped(context: Exclude<Context, Lookup>): ContextCode {
    const { cell, column, soFar, above, place, rowCount } = this.references;
    if (!("of" in context))
      return context.kind === "count"
        ? onCells(rowCount())
        : { ...onCells(place()), binds: Binds.Sum };
    const { of } = context;
    switch (context.kind) {
      case "previous":
        return onCells(`IF(${place()}=1,${this.start(context)},${filled(above(of))})`, true);
      case "lastFilled":
        return onArrays(last(soFar(of), `(TRIM(${soFar(of)})<>"")`), true);
      case "runningSum":
        return onCells(`SUM(${soFar(of)})`);
      case "total":
        return onCells(`SUM(${column(of)})`);
      case "average":
        return onCells(`AVERAGE(${column(of)})`, true);
      case "rank":
        return onCells(`RANK(${filled(cell(of))},${column(of)})`, true);
      default:
        return onCells(`${context.kind === "largest" ? "LARGE" : "SMALL"}(${column(of)},1)`, true);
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
        return onCells(
          `(1+SUMPRODUCT(${all}*ISNUMBER(${column(of)})*(${column(of)}>${cell(of)}))+0*${filled(cell(of))})`,
          true,
        );
      default:
        return onArrays(`${context.kind === "largest" ? "LARGE" : "SMALL"}(${numbers},1)`, true);
    }
  }

  /** The table's cell that answers, or an error. */
  private found({ table, column, keys, band }: Lookup): ContextCode {
    const { cell, lookupColumn, factsOf } = this.references;
    const theirs = (heading: string): string => lookupColumn(table, heading);
    const words = keys.filter(({ key }) => this.isText(key));
    const arePlain = words.every((match) => factsOf(match.column, table).isPlain);
    const [first, second] = keys;
    if (first && !second && !band && arePlain && words.every(({ key }) => factsOf(key).isPlain)) {
      const key = words.length > 0 ? `TRIM(${cell(first.key)})` : cell(first.key);
      return onCells(`INDEX(${theirs(column)},MATCH(${key},${theirs(first.column)},0))`);
    }
    const within = band
      ? [`(${theirs(band.column)}<>"")*(${theirs(band.column)}<=${cell(band.key)})`]
      : [];
    const by = (test: (range: string, key: string) => string): string => {
      const tests = [...keys.map((match) => test(theirs(match.column), match.key)), ...within];
      return band ? last(theirs(column), tests.join("*")) : `MATCH(1,1*${tests.join("*")},0)`;
    };
    const loosely = by((range, key) => this.alike(range, key));
    const exactly = by((range, key) => `EXACT(${range},${cell(key)})`);
    const untrimmed = by((range, key) => this.alike(range, key, false));
    const best = arePlain ? untrimmed : `IFERROR(${exactly},IFERROR(${loosely},${untrimmed}))`;
    return onArrays(band ? best : `INDEX(${theirs(column)},${best})`);
  }

  /** A spreadsheet gives 0 for an empty cell that it finds, where the rule has no value. */
  private valueIn(found: string, { table, column }: Lookup, stack: string): string {
    if (this.references.factsOf(column, table).isFull) return found;
    const isNumber = stack === "INTEGER" || stack === "FLOAT";
    return isNumber ? `VALUE(${found}&"")` : `IF(${found}="",NA(),${found})`;
  }

  private lookup(context: Lookup, stack: string): ContextCode {
    const found = this.found(context);
    const value = this.valueIn(found.text, context, stack);
    if (context.default === undefined) return { ...found, text: value, isPartial: true };
    const otherwise = this.translator.constant(context.default).text;
    return value === found.text
      ? { ...found, text: `IFERROR(${value},${otherwise})` }
      : { ...found, text: `IF(ISERROR(${found.text}),${otherwise},${value})`, isPartial: true };
  }
}
