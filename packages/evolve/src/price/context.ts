// A kind passes up through an expression, and an instruction is dear on a kind that it does not suit.
import type { Usage } from "@pushvm/core";
import type { Expression } from "@pushvm/expression";
import type { Kind } from "../data/kinds.ts";

/** Dear is not forbidden: two or three more answers pay for it. */
const MISFIT_BITS = 8;
/** With so few labels, some rule on their spelling always fits. A branch for each must be cheaper. */
const LABEL_MISFIT_BITS = 24;
/** A curve of a curve can bend to fit anything, and nobody writes `x + 1 + x`. */
const ODDITY_BITS = { curve: 5, sum: 8, constantFirst: 0.5 };
const SUM = /^(?:INTEGER|FLOAT)\.(?:[-+]|INC|DEC|NEGATE)$/;
const CURVE = /^FLOAT\.(?:SQRT|EXP|LOG|A?(?:SIN|COS|TAN)H?)$/;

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

/** What an instruction costs beyond its usual price for the form of its arguments. */
export function oddityBits(instruction: string, [first, second]: readonly Expression[]): number {
  if (first?.kind === "call" && CURVE.test(instruction) && CURVE.test(first.instruction))
    return ODDITY_BITS.curve;
  if (!first || !second || !SUM.test(instruction)) return 0;
  if (first.kind === "literal" && instruction.endsWith("+")) return ODDITY_BITS.constantFirst;
  return termsOf(first).some((term) => termsOf(second).includes(term)) ? ODDITY_BITS.sum : 0;
}
