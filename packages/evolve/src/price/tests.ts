// A test of a column against a constant. The constant is picked from the column, so it costs only that choice.
import { type Expression, freeVariables } from "@pushvm/expression";
import { isNumeric } from "../data/dataset.ts";
import type { Input } from "../data/task.ts";
import { literalBits, valueBits } from "./constants.ts";
import { unlikeBits } from "./context.ts";
import { gapIn, keywordBits, thresholdBits } from "./picked.ts";
import { type Call, INSTRUCTION_BITS } from "./usage.ts";

/** Of a number's own bits, the share that still counts, so that the roundest in a gap wins. */
const ROUNDNESS = 0.1;
const EQUALITY = /\.=$/;
const ORDERING = /^(?:INTEGER|FLOAT)\.([<>]=?)$/;

export interface Test {
  readonly subject: Expression;
  /** The price of its constant, after so many other tests of the same subject. */
  constantBits(earlier: number): number;
}

type Columns = ReadonlyMap<string, Input>;

/** The column that a part is, but for being made a float. */
function columnIn(part: Expression | undefined, columns: Columns): Input | undefined {
  if (part?.kind === "call" && part.instruction === "FLOAT.FROMINTEGER")
    return columnIn(part.args[0], columns);
  return part?.kind === "variable" ? columns.get(part.name) : undefined;
}

/** What it adds to a comparison of two columns that they are unlike. */
export function mismatchBits({ instruction, args }: Call, columns: Columns): number {
  if (!ORDERING.test(instruction)) return 0;
  const [a, b] = args.map((arg) => columnIn(arg, columns));
  return a && b ? unlikeBits(a, b) : 0;
}

/** With one of the column's own values, or with a number in one of its gaps. */
function comparisonIn(
  { instruction, args }: Call,
  columns: Columns,
  rows: number,
): Test | undefined {
  const [subject, constant] = args[0]?.kind === "literal" ? args.toReversed() : args;
  const [, ordering] = ORDERING.exec(instruction) ?? [];
  if (!subject || constant?.kind !== "literal" || !(ordering || EQUALITY.test(instruction)))
    return undefined;
  const values = subject.kind === "variable" ? columns.get(subject.name)?.values : undefined;
  // Inside a walk there are far more values to choose from than rows.
  if (![...freeVariables(subject)].every((name) => columns.has(name))) return undefined;
  const isNumber = isNumeric(subject.stack);
  if (!isNumber && !values?.includes(constant.value)) return undefined;
  const at = constant.value as number;
  const isStrict = (ordering === ">" || ordering === "<=") === (subject === args[0]);
  const gap = values && ordering && gapIn(values, (value) => (isStrict ? value > at : value >= at));
  const most = Math.min(literalBits(constant.value), gap ? thresholdBits(at, gap) : Infinity);
  const choices = values ? new Set(values).size : rows;
  const roundness = isNumber ? ROUNDNESS * valueBits(at) : 0;
  return {
    subject,
    constantBits: (earlier) => Math.min(most, Math.log2(1 + choices / (earlier + 1)) + roundness),
  };
}

/** For one of the words in the column's cells. */
function keywordIn(
  { instruction, args: [subject, word] }: Call,
  columns: Columns,
): Test | undefined {
  if (!subject || word?.kind !== "literal" || typeof word.value !== "string") return undefined;
  const [name = "", ...others] = freeVariables(subject);
  const cells = columns.get(name)?.values;
  if (!cells || others.length > 0 || EQUALITY.test(instruction)) return undefined;
  const bits = keywordBits(word.value, cells);
  return bits <= valueBits(word.value) ? { subject, constantBits: () => bits } : undefined;
}

/** `max(hours - 40, 0)` is how a threshold is written inside a sum. */
function excessIn(
  { instruction, args: [excess, floor] }: Call,
  columns: Columns,
): Test | undefined {
  const isFloored = instruction.endsWith(".MAX") && floor?.kind === "literal" && floor.value === 0;
  if (!isFloored || excess?.kind !== "call" || !excess.instruction.endsWith(".-")) return undefined;
  const [subject, constant] = excess.args as [Expression, Expression];
  const column = columnIn(subject, columns);
  if (!column || constant.kind !== "literal") return undefined;
  const at = constant.value as number;
  const gap = gapIn(column.values, (value) => value > at);
  // The answers show the very number, so it counts for nothing that its gap is narrow.
  const bits = gap && Math.min(literalBits(at), thresholdBits(at, { ...gap, width: Infinity }));
  return bits ? { subject, constantBits: () => INSTRUCTION_BITS + bits } : undefined;
}

export function testIn(call: Call, columns: Columns, rows: number): Test | undefined {
  if (isNumeric(call.stack)) return excessIn(call, columns);
  if (call.stack !== "BOOLEAN" || call.args.length !== 2) return undefined;
  return keywordIn(call, columns) ?? comparisonIn(call, columns, rows);
}
