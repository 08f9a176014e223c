import { call, type Expression, literal, variable } from "@pushvm/expression";
import type { Term } from "../../../data/task.ts";
import type { Priced } from "./constants.ts";
import type { Move } from "./vocabulary.ts";

/** What costs this many bits more than its equal is no rival. */
export const RIVAL_BITS: number = 4;
const WORK = { element: 9, character: 0.3 };

/** A term, and how surprising it would be in a rule. */
export interface Costed extends Term {
  readonly bits: number;
}

/** One way to get a column: an input, or a move from another column. */
export type Chain =
  | Costed
  | {
      readonly bits: number;
      readonly from: Column;
      readonly move: Move;
      readonly args: readonly Costed[];
    };

/** A value for each row, and the cheapest chains that give them. */
export interface Column {
  readonly stack: string;
  readonly values: readonly unknown[];
  /** The cheapest first. */
  chains: Chain[];
  /** Those of the cheapest chain. */
  bits: number;
  /** What the search adds to them for having left the plain way: see `relevance.ts`. */
  detour: number;
}

export function constant(stack: string, { value, bits }: Priced, rows: number): Costed {
  return { expression: literal(stack, value), values: Array(rows).fill(value), bits };
}

/** The move as an expression. Two maps in a row become one. */
export function applied(move: Move, subject: Expression, args: readonly Term[]): Expression {
  const { operation, each } = move;
  const on = (first: Expression): Expression =>
    call(operation, first, ...args.map(({ expression }) => expression));
  if (!each) return on(subject);
  if (subject.kind === "map") return { ...subject, body: on(subject.body) };
  const item = "part";
  return {
    kind: "map",
    stack: each.stack,
    over: subject,
    item,
    body: on(variable(each.element, item)),
  };
}

/** The move's values, unless on some row it lacks one, or one that is wanted. */
export function valuesOf(
  { operation, each }: Move,
  subjects: readonly unknown[],
  args: readonly Term[],
  isWanted?: (value: unknown, row: number) => boolean,
): unknown[] | undefined {
  const { apply } = operation;
  const values = new Array<unknown>(subjects.length);
  for (let row = 0; row < subjects.length; row++) {
    let value: unknown;
    if (each) {
      const others = args.map((arg) => arg.values[row]);
      const results = each.elements(subjects[row]).map((element) => apply(element, ...others));
      value = results.includes(undefined) ? undefined : each.collect(results);
    } else if (args.length === 0) value = apply(subjects[row]);
    else if (args.length === 1) value = apply(subjects[row], args[0]?.values[row]);
    else value = apply(subjects[row], ...args.map((arg) => arg.values[row]));
    if (value === undefined || (isWanted && !isWanted(value, row))) return undefined;
    values[row] = value;
  }
  return values;
}

/** The move applied to a term. */
export function moved(
  move: Move,
  subject: Costed,
  args: readonly Costed[] = [],
): Costed | undefined {
  const values = valuesOf(move, subject.values, args);
  const bits = args.reduce((sum, arg) => sum + arg.bits, subject.bits + move.bits);
  return values && { expression: applied(move, subject.expression, args), values, bits };
}

export function cheapestExpression({ chains }: Column): Expression {
  const chain = chains[0] as Chain;
  return "move" in chain
    ? applied(chain.move, cheapestExpression(chain.from), chain.args)
    : chain.expression;
}

/** The text in a value of any stack. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  return Array.isArray(value) ? value.join(" ") : String(value);
}

/** All the text that each row's inputs hold. */
export function givenTexts(inputs: readonly Term[], rows: number): string[] {
  return Array.from({ length: rows }, (_, row) =>
    inputs.map(({ values }) => textOf(values[row])).join("\n"),
  );
}

/** What it takes to read or to make a value, in units of the meter. */
export function workOf(value: unknown): number {
  if (typeof value === "string") return WORK.character * value.length;
  if (!Array.isArray(value)) return WORK.element;
  return value.reduce((sum, each) => sum + WORK.element + workOf(each), 0);
}

/** An order in which sums that differ only by rounding tie. */
export function byBits(a: { bits: number }, b: { bits: number }): number {
  return Math.round(1e6 * (a.bits - b.bits));
}
