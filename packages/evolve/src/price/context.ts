// A kind passes up through an expression, and an instruction is dear on a kind that it does not suit.
import type { Usage } from "@pushvm/core";
import type { Expression } from "@pushvm/expression";
import type { Kind } from "../data/kinds.ts";
import type { Input } from "../data/task.ts";
import type { Call } from "./usage.ts";

/** Dear is not forbidden: two or three more answers pay for it. */
const MISFIT_BITS = 8;
/** With so few labels, some rule on their spelling always fits. A branch for each must be cheaper. */
const LABEL_MISFIT_BITS = 24;
const ODDITY_BITS = {
  /** A curve of a curve can bend to fit anything. */
  curve: 5,
  /** Nobody writes `x + 1 + x`. */
  sum: 8,
  constantFirst: 0.5,
  /** People divide whole numbers by a constant. Of two amounts they take the ratio. */
  divisor: 3,
  /** The remainder of a product is as good as a random number. */
  scramble: 5,
  /** In `a div 2 * b`, what is dropped is multiplied too, so people divide last. */
  earlyQuotient: 2,
};
/** For comparing two columns that are of unlike kinds, and for each doubling between their sizes. */
const UNLIKE_BITS = { kind: 5, doubling: 2, most: 8 };
/** Money that happens to be whole is taken for a count. */
const AMOUNTS: readonly (Kind | undefined)[] = ["count", "money"];
const SUM = /^(?:INTEGER|FLOAT)\.(?:[-+]|INC|DEC|NEGATE)$/;
const CURVE = /^FLOAT\.(?:SQRT|EXP|LOG|A?(?:SIN|COS|TAN)H?)$/;
const WHOLE_DIVISION = /^INTEGER\.(?:\/|%|ISMULTIPLE)$/;

/** Of two arguments, the result has the kind that comes first here: a share of money is money. */
const PRECEDENCE: readonly Kind[] = [
  "text",
  "date",
  "code",
  "measurement",
  "money",
  "count",
  "share",
  "label",
];

/** A constant has no kind, and nor has a column that a strategy made up. */
export function commonKind(kinds: readonly (Kind | undefined)[]): Kind | undefined {
  return PRECEDENCE.find((kind) => kinds.includes(kind));
}

/** What an instruction costs beyond its usual price, on a first argument of this kind. */
export function misfitBits({ suits }: Usage, kind: Kind | undefined): number {
  if (!suits || !kind || suits.includes(kind)) return 0;
  return kind === "label" ? LABEL_MISFIT_BITS : MISFIT_BITS;
}

function termsOf(sum: Expression): string[] {
  if (sum.kind === "call" && SUM.test(sum.instruction)) return sum.args.flatMap(termsOf);
  return sum.kind === "variable" ? [sum.name] : [];
}

function isCall(part: Expression | undefined, instruction: string): part is Call {
  return part?.kind === "call" && part.instruction === instruction;
}

/** What a curve is taken of. A power is a curve of its exponent. */
function curveArgument(part: Expression | undefined): Expression | undefined {
  if (part?.kind !== "call") return undefined;
  const [first, second] = part.args;
  if (part.instruction === "FLOAT.POW") return second?.kind === "literal" ? undefined : second;
  return CURVE.test(part.instruction) ? first : undefined;
}

function divisionBits({ instruction, args: [dividend, divisor] }: Call): number {
  const isProduct =
    isCall(dividend, "INTEGER.*") && dividend.args.every(({ kind }) => kind !== "literal");
  return (
    (divisor?.kind === "literal" ? 0 : ODDITY_BITS.divisor) +
    (isProduct && instruction !== "INTEGER./" ? ODDITY_BITS.scramble : 0)
  );
}

/** What a call costs beyond its usual price for the form of its arguments. */
export function oddityBits(call: Call): number {
  const { instruction, args } = call;
  const [first, second] = args;
  if (curveArgument(curveArgument(call))) return ODDITY_BITS.curve;
  if (!first || !second) return 0;
  if (WHOLE_DIVISION.test(instruction)) return divisionBits(call);
  if (instruction === "INTEGER.*" && args.every(({ kind }) => kind !== "literal"))
    return args.some((arg) => isCall(arg, "INTEGER./")) ? ODDITY_BITS.earlyQuotient : 0;
  if (!SUM.test(instruction)) return 0;
  if (first.kind === "literal" && instruction.endsWith("+")) return ODDITY_BITS.constantFirst;
  return termsOf(first).some((term) => termsOf(second).includes(term)) ? ODDITY_BITS.sum : 0;
}

type Column = Pick<Input, "kind" | "values" | "open">;

function magnitudeOf({ values, open = [] }: Column): number {
  return [...values, ...open].reduce<number>(
    (most, each) => Math.max(most, Math.abs(Number(each)) || 0),
    0,
  );
}

/** What it costs to compare two columns of numbers that seem to measure different things. */
export function unlikeBits(a: Column, b: Column): number {
  if (!a.kind || !b.kind) return 0;
  const isKin = a.kind === b.kind || (AMOUNTS.includes(a.kind) && AMOUNTS.includes(b.kind));
  const doublings = Math.abs(Math.log2(magnitudeOf(a) / magnitudeOf(b))) || 0;
  const bits = (isKin ? 0 : UNLIKE_BITS.kind) + UNLIKE_BITS.doubling * Math.max(0, doublings - 1);
  return Math.min(UNLIKE_BITS.most, bits);
}
