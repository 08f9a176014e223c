// The code of one call. A check for overflow is put off for as long as a bad number would stay bad, so
// that a formula needs one at its end, and not one at each step.
import { sameValue } from "../language/snippets.ts";
import { Binds, fill, within } from "../print/template.ts";
import { valueText } from "../print/values.ts";
import type { Call, Expression } from "../tree/expression.ts";
import { type Block, type Code, EXACT_BITS } from "./block.ts";

/** Their result is not finite if an argument is not. */
const CONTAGIOUS = /^FLOAT\.(?:[-+*]|NEGATE|ABS|SQRT|LOG|SIN|COS|TAN|ASIN|ACOS|FLOOR|ROUND)$/;

/**
 * A double loses digits only past 2^53, and then no addition of integers this small brings it back to
 * 32 bits. So a sum or product that fits in the end is exact, and is what wrapping would have given.
 */
const SMALL_BITS = 40;

/** An argument longer than this gets a line of its own. */
const LONG = 60;

const bitsOf = (code: Code | undefined): number => code?.bits ?? 31;

/** Whether an argument may go unchecked into the call. */
function passesOn(
  { instruction, args }: Call,
  codes: readonly Code[],
  at: number,
  isWide: boolean,
): boolean {
  const exponent = args[1];
  if (instruction === "FLOAT./") return at === 0;
  if (instruction === "FLOAT.POW") {
    return at === 0 && exponent?.kind === "literal" && (exponent.value as number) > 0;
  }
  if (codes[at]?.stack === "INTEGER" && bitsOf(codes[at]) === Infinity) return false;
  if (/^INTEGER\.[-+]$/.test(instruction)) {
    if (isWide) return bitsOf(codes[at]) <= EXACT_BITS;
    return at === 0 || codes.some((c) => bitsOf(c) <= SMALL_BITS);
  }
  return CONTAGIOUS.test(instruction) || /^INTEGER\.(?:\*|NEGATE)$/.test(instruction);
}

function bitsOfResult(instruction: string, codes: readonly Code[], overflows = false): number {
  const [a, b] = codes;
  if (instruction === "INTEGER.*") return bitsOf(a) + bitsOf(b);
  if (instruction === "INTEGER.NEGATE") return bitsOf(a);
  if (/^INTEGER\.[-+]$/.test(instruction)) return Math.log2(2 ** bitsOf(a) + 2 ** bitsOf(b));
  const isArithmetic =
    instruction.startsWith("INTEGER.") && codes.every(({ stack }) => stack === "INTEGER");
  if (isArithmetic && /\.(?:\/|%|ABS|MIN|MAX)$/.test(instruction))
    return Math.max(...codes.map(bitsOf)) + Number(overflows);
  return overflows ? Infinity : 31;
}

function refusal(code: Code, refused: unknown): string {
  if (sameValue(refused, [])) return `!${within(Binds.Tightly, code)}.length`;
  if (typeof refused !== "object") return `${code.text} === ${valueText(refused).text}`;
  return `JSON.stringify(${code.text}) === ${valueText(JSON.stringify(refused)).text}`;
}

function narrowsOf(instruction: string, codes: readonly Code[]): Code["narrows"] {
  const ifTrue = codes.flatMap(({ narrows }) => narrows?.ifTrue ?? []);
  const ifFalse = codes.flatMap(({ narrows }) => narrows?.ifFalse ?? []);
  if (instruction === "BOOLEAN.AND" || instruction === "BOOLEAN.OR") return { ifTrue, ifFalse };
  const both = [...ifTrue, ...ifFalse, ...codes.map(({ text }) => text)];
  if (instruction.startsWith("BOOLEAN.")) return { ifTrue: both, ifFalse: both };
  return instruction.endsWith(".=") ? { ifTrue: both, ifFalse: [] } : undefined;
}

/** Checks an argument, and names it if the template would repeat it or the line grow too long. */
function argument(node: Call, given: readonly Code[], at: number, block: Block): Code {
  const { instruction, args } = node;
  const { code: template, declinesOn, wide } = block.target.library.use(instruction);
  // Dividing a float by zero gives a number that is not finite, which needs no test of its own.
  const [decider, refused] = instruction === "FLOAT./" ? [] : (declinesOn ?? []);
  const arg = args[at] as Expression;
  const names = instruction.endsWith("/") && at === 1 ? ["divisor"] : ["part"];
  let code = given[at] as Code;
  const { isWide } = block.target;
  if (
    isWide &&
    !wide &&
    instruction !== "INTEGER.=" &&
    code.stack === "INTEGER" &&
    bitsOf(code) > 31
  ) {
    code = block.checked({ ...code, unchecked: true }, names, false);
  } else if (!passesOn(node, given, at, isWide)) code = block.checked(code, names);
  const isTested = at === decider && (arg.kind !== "literal" || sameValue(arg.value, refused));
  const isRepeated = new RegExp(`(\\$${at}|=>).*\\$${at}`, "s").test(template);
  if (isTested || isRepeated || code.text.length > LONG) code = block.named(code, names);
  if (isTested) block.giveUpIf(refusal(block.widened(code, arg.kind === "literal"), refused));
  return code;
}

/** `written` takes the place of the notation's code. */
export function callCode(node: Call, given: readonly Code[], block: Block, written?: string): Code {
  const { instruction, stack } = node;
  const { library } = block.target;
  const other = node.args[1];
  if (instruction.endsWith(".=") && other?.kind === "literal" && sameValue(other.value, [])) {
    return { text: refusal(block.checked(given[0] as Code), []), binds: Binds.Sign, stack };
  }
  const { code: usual, partial, overflows } = library.use(instruction);
  const template = written ?? usual;
  const codes = given.map((_, at) => argument(node, given, at, block));
  const operands = codes.map((code, at) => {
    const isCompared = new RegExp(`\\$${at} [=!]==|[=!]== \\$${at}`).test(template);
    const isFlag = code.stack === "BOOLEAN" && code.binds !== Binds.Comparison;
    const isConstant = node.args[at]?.kind === "literal" && !/\$\d [=!]== \$\d/.test(template);
    return isCompared ? block.widened(code, isFlag || isConstant) : code;
  });
  // The check also turns -0 into 0.
  const mayBeNegativeZero = instruction === "FLOAT.NEGATE" || instruction === "FLOAT.ROUND";
  const unchecked = overflows || mayBeNegativeZero || codes.some((code) => code.unchecked);
  const code = {
    ...fill(template, operands, library.typeOf(stack) === "string"),
    stack,
    unchecked,
    bits: stack === "INTEGER" ? bitsOfResult(instruction, codes, overflows) : undefined,
    narrows: narrowsOf(instruction, codes),
  };
  if (!partial) return code;
  const constant = block.named(code, ["found"], true);
  block.giveUpIf(`${constant.text} === undefined`);
  return constant;
}
