import { type Expression, size } from "@pushvm/expression";
import { expectList, expectRecord, expectText } from "../../data/shape.ts";

const MAX_NODES = 5000;
const MAX_NAME_LENGTH = 100_000;

/** The members of each kind of expression that are names, and those that are expressions. */
const MEMBERS: Readonly<Record<Expression["kind"], readonly [string[], string[]]>> = {
  variable: [["name"], []],
  literal: [[], []],
  call: [["instruction"], []],
  if: [[], ["test", "whenTrue", "whenFalse"]],
  let: [["name"], ["value", "body"]],
  map: [["item"], ["over", "body"]],
  filter: [["item"], ["over", "body"]],
  fold: [
    ["item", "state"],
    ["over", "initial", "body"],
  ],
  while: [[], ["test", "result"]],
};

function childrenOf(value: unknown): readonly unknown[] {
  const node = expectRecord(value, "An expression");
  const kind = expectText(node.kind, "kind", MAX_NAME_LENGTH);
  if (!Object.hasOwn(MEMBERS, kind)) throw new TypeError("An expression is of no known kind");
  const [names, children] = MEMBERS[kind as Expression["kind"]];
  for (const name of ["stack", ...names]) expectText(node[name], name, MAX_NAME_LENGTH);
  if (kind === "call") return expectList(node.args, "args", MAX_NODES);
  const variables = kind === "while" ? expectList(node.variables, "variables", MAX_NODES) : [];
  return [
    ...variables.flatMap((each) => {
      const { name, initial, next } = expectRecord(each, "A variable");
      expectText(name, "name", MAX_NAME_LENGTH);
      return [initial, next];
    }),
    ...children.map((child) => node[child]),
  ];
}

/** An expression and all those in it. Throws if it is malformed, or too large to be a rule. */
export function partsOf(value: unknown): Expression[] {
  const parts = [value];
  // The loop also visits the parts that it adds.
  for (const part of parts) {
    if (parts.push(...childrenOf(part)) > MAX_NODES) {
      throw new RangeError(`An expression must have at most ${MAX_NODES} parts`);
    }
  }
  return parts as Expression[];
}

export function isTooLarge(expression: Expression): boolean {
  return size(expression) > MAX_NODES;
}

export function expectExpression(value: unknown): Expression {
  return partsOf(value)[0] as Expression;
}
