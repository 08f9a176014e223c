import type { Expression } from "@pushvm/expression";
import type { Term } from "../task.ts";
import type { Move } from "./vocabulary.ts";

/** A term, and how surprising it would be in a rule. */
export interface Costed extends Term {
  readonly cost: number;
}

/** An input, or a move applied to a shorter chain. */
export interface Chain extends Costed {
  readonly link?: Link;
  /** What the search adds to the cost for having left the plain way: see `relevance.ts`. */
  readonly detour: number;
  /** The cheapest chains with these values, this one's own rivals among them. */
  readonly equals: Chain[];
}

export interface Link {
  readonly source: Chain;
  readonly move: Move;
  readonly args: readonly Costed[];
}

export function constant(stack: string, value: unknown, cost: number, rows: number): Costed {
  return { expression: { kind: "literal", stack, value }, values: Array(rows).fill(value), cost };
}

export function call({ operation }: Move, args: readonly Expression[]): Expression {
  return { kind: "call", stack: operation.gives, instruction: operation.instruction, args };
}

/** The move as an expression. Two maps in a row become one. */
export function applied(move: Move, subject: Expression, args: readonly Costed[]): Expression {
  const others = args.map(({ expression }) => expression);
  if (!move.each) return call(move, [subject, ...others]);
  if (subject.kind === "map") return { ...subject, body: call(move, [subject.body, ...others]) };
  const { stack, element } = move.each;
  // No input has a name in lower case, so this one hides none.
  const item = "part";
  const body = call(move, [{ kind: "variable", stack: element, name: item }, ...others]);
  return { kind: "map", stack, over: subject, item, body };
}

/** The move's value on one row, or `undefined`. */
export function valueOn(move: Move, subject: unknown, args: readonly Term[], row: number): unknown {
  const { operation, each } = move;
  const others = args.map(({ values }) => values[row]);
  if (!each) return operation.apply(subject, ...others);
  const results = each.elements(subject).map((element) => operation.apply(element, ...others));
  return results.includes(undefined) ? undefined : each.collect(results);
}

/** The move's values, unless it lacks one on some row. */
export function valuesOf(move: Move, subject: Term, args: readonly Term[]): unknown[] | undefined {
  const values: unknown[] = [];
  for (const [row, each] of subject.values.entries()) {
    const value = valueOn(move, each, args, row);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/** The text in a value of any stack. */
export function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  return Array.isArray(value) ? value.join(" ") : String(value);
}
