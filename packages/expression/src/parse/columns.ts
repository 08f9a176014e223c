// The columns that a formula may name, and the context inputs that it turns out to need.
import { type Context, type Match, OF_A_COLUMN, OF_THE_ROWS } from "../context/context.ts";
import type { Language } from "../language/language.ts";
import { contextText, headingText } from "../print/headings.ts";
import { freeName } from "../print/names.ts";
import { Fault, listed, loosely, nearest } from "./error.ts";
import { nounFor } from "./mismatch.ts";
import type { Applied, Name, Syntax } from "./syntax.ts";

export interface Field {
  readonly name: string;
  readonly stack: string;
}

export interface Input extends Field {
  readonly binding: string;
  readonly context?: Context;
}

export interface LookupTable {
  readonly name: string;
  readonly columns: readonly Field[];
}

export const CONTEXT_NAMES: readonly Context["kind"][] = [
  "lookup",
  "previous",
  ...OF_A_COLUMN,
  ...OF_THE_ROWS,
];

const LOOKUP_HINT =
  "A lookup is written: lookup(prices.price, prices.sku == sku), or lookup(rates.rate, rates.from <= qty).";

/** The one with this name, or else the only one whose name differs just in case and spaces. */
export function named<Item extends { name: string }>(
  items: readonly Item[],
  name: string,
): Item | undefined {
  const alike = items.filter((item) => loosely(item.name) === loosely(name));
  return alike.length === 1 ? alike[0] : alike.find((item) => item.name === name);
}

export function noSuch(
  what: string,
  name: string,
  place: Syntax,
  items: readonly { name: string }[],
): Fault {
  const names = items.map((item) => item.name);
  const meant = nearest(name, names);
  const all =
    names.length > 0
      ? `There ${names.length > 1 ? "are" : "is"} ${listed(names.map(headingText))}.`
      : undefined;
  const hint = meant === undefined ? all : `Did you mean ${headingText(meant)}?`;
  return new Fault(`There is no ${what} ${headingText(name)}`, place, hint);
}

const isNumber = (stack: string): boolean => stack === "INTEGER" || stack === "FLOAT";

export class Columns {
  readonly inputs: Input[] = [];
  private readonly taken: Set<string>;

  constructor(
    fields: readonly (Field & { binding?: string })[],
    readonly outputs: readonly Field[],
    private readonly tables: readonly LookupTable[],
    private readonly language: Language,
  ) {
    this.taken = new Set(["TRUE", "FALSE", ...fields.flatMap(({ binding }) => binding ?? [])]);
    for (const { name, stack, binding } of fields) {
      this.inputs.push({ name, stack, binding: binding ?? this.bindingFor(name) });
    }
  }

  get plain(): Input[] {
    return this.inputs.filter(({ context }) => !context);
  }

  /** The input that a call stands for, if it is one of a context's functions. */
  contextInput(call: Applied): Input | undefined {
    const kind = CONTEXT_NAMES.find((each) => each.toLowerCase() === call.name.toLowerCase());
    if (!kind) return undefined;
    const { context, stack } = kind === "lookup" ? this.lookup(call) : this.otherRows(kind, call);
    const name = contextText(context);
    const known = this.inputs.find((input) => input.context && input.name === name);
    if (known) return known;
    this.inputs.push({ name, stack, binding: this.bindingFor(name), context });
    return this.inputs.at(-1);
  }

  /** It has no dot, as every instruction has, and never starts with `_`, as a bound variable does. */
  private bindingFor(heading: string): string {
    const word = (heading.toUpperCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("_");
    const stem = /^\p{L}/u.test(word) ? word : `IN_${word}`;
    const binding = freeName(
      [stem],
      (each) => this.taken.has(each) || this.language.operations.has(each),
    );
    this.taken.add(binding);
    return binding;
  }

  private column(syntax: Syntax, among: readonly Field[] = this.plain): Field {
    if (syntax.kind !== "name" || syntax.table !== undefined) {
      throw new Fault(
        "Only a column's heading can stand here",
        syntax,
        "Give this value a column of its own.",
      );
    }
    const found = named(among, syntax.name);
    if (found) return found;
    if (!named(this.outputs, syntax.name)) throw noSuch("column", syntax.name, syntax, among);
    throw new Fault(`Only previous(…) can read the result ${headingText(syntax.name)}`, syntax);
  }

  /** A constant that stands in for a cell, and the stack that holds them both. */
  private fallback(syntax: Syntax | undefined, stack: string): [value: unknown, stack: string] {
    if (!syntax) return [undefined, stack];
    const holds = (name: string): boolean =>
      syntax.kind === "constant" &&
      this.language.machine.stacks.find((type) => type.name === name)?.fromValue(syntax.value) !==
        undefined;
    const wide = [stack, ...(isNumber(stack) ? ["FLOAT"] : [])].find(holds);
    if (wide && syntax.kind === "constant") return [syntax.value, wide];
    throw new Fault(`This must be a constant ${nounFor(stack, this.language)}`, syntax);
  }

  private otherRows(
    kind: Exclude<Context["kind"], "lookup">,
    call: Applied,
  ): { context: Context; stack: string } {
    const group = call.by && { by: this.column(call.by).name };
    const [first, second] = call.args;
    if (kind === "rowNumber" || kind === "runningCount" || kind === "count") {
      if (first)
        throw new Fault(
          `${kind} takes no column`,
          first,
          `Within a group, it is ${kind}(by region).`,
        );
      return { context: { kind, ...group }, stack: "INTEGER" };
    }
    if (!first || call.args.length > (kind === "previous" ? 2 : 1)) {
      throw new Fault(
        `${kind} takes one column`,
        call,
        `Within a group, it is ${kind}(sales by region).`,
      );
    }
    if (kind === "previous") {
      const source = this.column(first, [...this.plain, ...this.outputs]);
      const [start, stack] = this.fallback(second, source.stack);
      return { context: { kind, of: source.name, ...group, ...(second && { start }) }, stack };
    }
    const { name, stack } = this.column(first);
    if (kind !== "lastFilled" && !isNumber(stack))
      throw new Fault(`${kind} takes a column of numbers`, first);
    const result = kind === "rank" ? "INTEGER" : kind === "average" ? "FLOAT" : stack;
    return { context: { kind, of: name, ...group }, stack: result };
  }

  private cell(syntax: Name, only?: LookupTable): [LookupTable, Field] {
    const name = syntax.table ?? "";
    const table = named(this.tables, name);
    if (!table) throw noSuch("lookup table", name, syntax, this.tables);
    if (only && table !== only) throw new Fault("A lookup reads one table", syntax, LOOKUP_HINT);
    const column = named(table.columns, syntax.name);
    if (!column)
      throw noSuch(
        `column in ${headingText(table.name)} named`,
        syntax.name,
        syntax,
        table.columns,
      );
    return [table, column];
  }

  private lookup(call: Applied): { context: Context; stack: string } {
    const isCell = (syntax: Syntax | undefined): syntax is Name =>
      syntax?.kind === "name" && syntax.table !== undefined;
    const [wanted, condition, otherwise, ...others] = call.args;
    if (!isCell(wanted) || !condition || others.length > 0 || call.by) {
      throw new Fault("A lookup takes a table's column and a test", call, LOOKUP_HINT);
    }
    const [table, column] = this.cell(wanted);
    const keys: Match[] = [];
    let band: Match | undefined;
    const add = (test: Syntax): void => {
      const [left, right] = test.kind === "applied" ? test.args : [];
      const operator = test.kind === "applied" ? test.name : "";
      if (operator === "and" && left && right) return void [left, right].forEach(add);
      const [cell, key] = isCell(left) ? [left, right] : [right, left];
      const isBand = !band && operator === (cell === left ? "<=" : ">=");
      if (!isCell(cell) || !key || !(isBand || (operator === "==" && keys.length < 2))) {
        throw new Fault(
          "A lookup tests one or two keys with ==, and a band with <=",
          test,
          LOOKUP_HINT,
        );
      }
      const [theirs, ours] = [this.cell(cell, table)[1], this.column(key)];
      if (isBand && !(isNumber(theirs.stack) && isNumber(ours.stack)))
        throw new Fault("A band compares numbers", test);
      const match = { column: theirs.name, key: ours.name };
      if (isBand) band = match;
      else keys.push(match);
    };
    add(condition);
    const [value, stack] = this.fallback(otherwise, column.stack);
    const optional = { ...(band && { band }), ...(otherwise && { default: value }) };
    return {
      context: { kind: "lookup", table: table.name, column: column.name, keys, ...optional },
      stack,
    };
  }
}
