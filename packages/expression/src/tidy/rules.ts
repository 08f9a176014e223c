// Rewrites of one call whose arguments are tidy already. Each keeps every value to the last bit, so
// floats are never regrouped.
import type { Call, Expression } from "../tree/expression.ts";

export interface Builder {
  literal(stack: string, value: unknown): Expression;
  call(instruction: string, ...args: Expression[]): Expression;
}

type Rule = (a: Expression, b: Expression, build: Builder) => Expression | false;

export function is(expression: Expression, value: unknown): boolean {
  return expression.kind === "literal" && expression.value === value;
}

export function isCall(expression: Expression, instruction: string): expression is Call {
  return expression.kind === "call" && expression.instruction === instruction;
}

/** The call of which this is the `not`. */
export function negatedCall({ instruction, args: [inner] }: Call): Call | undefined {
  return instruction === "BOOLEAN.NOT" && inner?.kind === "call" ? inner : undefined;
}

/** Whether a float is sure to be whole, so that it stands for an integer with no `trunc` around it. */
export function isWhole(float: Expression): boolean {
  if (float.kind === "literal") return Number.isInteger(float.value);
  if (float.kind !== "call") return false;
  if (/^FLOAT\.(?:ROUND|FLOOR)$/.test(float.instruction)) return true;
  const step = /^FLOAT\.(?:ROUND|FLOOR|CEIL)TO$/.test(float.instruction) && float.args[1];
  return step ? step.kind === "literal" && isWhole(step) : false;
}

const neutral =
  (value: unknown): Rule =>
  (a, b) =>
    is(b, value) ? a : is(a, value) && b;

const neutralOnRight =
  (value: unknown): Rule =>
  (a, b) =>
    is(b, value) && a;

const absorbing =
  (value: unknown): Rule =>
  (a, b) =>
    is(a, value) ? a : is(b, value) && b;

const idempotent: Rule = (a, b) => a === b && a;

const undoing =
  (instruction: string): Rule =>
  (a) =>
    isCall(a, instruction) && (a.args[0] as Expression);

const withItself =
  (stack: string, value: unknown): Rule =>
  (a, b, build) =>
    a === b && build.literal(stack, value);

function numberRules(T: string): [string, Rule[]][] {
  const byOne =
    (operator: string): Rule =>
    (a, _, build) =>
      build.call(`${T}.${operator}`, a, build.literal(T, 1));
  const constantLast =
    (mirrored: string): Rule =>
    (a, b, build) =>
      a.kind === "literal" && b.kind !== "literal" && build.call(`${T}.${mirrored}`, b, a);
  const fromZero: Rule = (a, b, build) => is(a, 0) && build.call(`${T}.NEGATE`, b);
  return [
    [`${T}.+`, [neutral(0)]],
    [`${T}.-`, [neutralOnRight(0), withItself(T, 0), fromZero]],
    [`${T}.*`, [neutral(1), absorbing(0)]],
    [`${T}./`, [neutralOnRight(1)]],
    [`${T}.INC`, [byOne("+")]],
    [`${T}.DEC`, [byOne("-")]],
    [`${T}.NEGATE`, [undoing(`${T}.NEGATE`)]],
    [`${T}.ABS`, [(a) => isCall(a, `${T}.ABS`) && a]],
    [`${T}.MIN`, [idempotent]],
    [`${T}.MAX`, [idempotent]],
    [`${T}.=`, [withItself("BOOLEAN", true), constantLast("=")]],
    [`${T}.<`, [constantLast(">")]],
    [`${T}.>`, [constantLast("<")]],
    [`${T}.<=`, [constantLast(">=")]],
    [`${T}.>=`, [constantLast("<=")]],
  ];
}

/** `(x + 1) + 2` is `x + 3`. */
function joiningOffsets(sign: number): Rule {
  return (a, b, build) => {
    const inner = isCall(a, "INTEGER.+") ? 1 : isCall(a, "INTEGER.-") ? -1 : 0;
    const [x, offset] = inner === 0 ? [] : (a as Call).args;
    if (!x || offset?.kind !== "literal" || b.kind !== "literal") return false;
    const total = inner * (offset.value as number) + sign * (b.value as number);
    if (Math.abs(total) >= 2 ** 31) return false;
    const amount = build.literal("INTEGER", Math.abs(total));
    return build.call(total < 0 ? "INTEGER.-" : "INTEGER.+", x, amount);
  };
}

const OPPOSITES: Readonly<Record<string, string>> = { "<": ">=", ">": "<=", "<=": ">", ">=": "<" };

const oppositeComparison: Rule = (a, _, build) => {
  if (a.kind !== "call") return false;
  const [, stack, relation = ""] = /^(INTEGER|FLOAT)\.([<>]=?)$/.exec(a.instruction) ?? [];
  return stack !== undefined && build.call(`${stack}.${OPPOSITES[relation]}`, ...a.args);
};

const remainderIsZero: Rule = (a, b, build) =>
  b.kind === "literal" &&
  b.value !== 0 &&
  build.call("INTEGER.=", build.call("INTEGER.%", a, b), build.literal("INTEGER", 0));

const RULES: [string, Rule[]][] = [
  ...numberRules("INTEGER"),
  ...numberRules("FLOAT"),
  ["INTEGER.+", [joiningOffsets(1)]],
  ["INTEGER.-", [joiningOffsets(-1)]],
  ["INTEGER.ISMULTIPLE", [remainderIsZero]],
  ["FLOAT.POW", [neutralOnRight(1)]],
  ["INTEGER.FROMFLOAT", [undoing("FLOAT.FROMINTEGER")]],
  ["BOOLEAN.FROMINTEGER", [undoing("INTEGER.FROMBOOLEAN")]],
  ["BOOLEAN.AND", [neutral(true), absorbing(false), idempotent]],
  ["BOOLEAN.OR", [neutral(false), absorbing(true), idempotent]],
  ["BOOLEAN.XOR", [neutral(false)]],
  ["BOOLEAN.=", [neutral(true)]],
  ["BOOLEAN.NOT", [undoing("BOOLEAN.NOT"), oppositeComparison]],
];

/** A simpler expression for a call, if there is one. */
export function rewrite(
  { instruction, args }: Call,
  concatenates: boolean,
  build: Builder,
): Expression | undefined {
  const [a, b = a] = args as [Expression, Expression?];
  const own = RULES.flatMap(([name, rules]) => (name === instruction ? rules : []));
  for (const rule of concatenates ? [neutral("")] : own) {
    const simpler = rule(a, b, build);
    if (simpler) return simpler;
  }
  return undefined;
}
