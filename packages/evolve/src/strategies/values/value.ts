import type { Proposal } from "@pushvm/core";
import { call, type Expression, literal, type Operation } from "@pushvm/expression";
import type { Task, Term } from "../../data/task.ts";
import { instructionBits, usageOf } from "../../price/usage.ts";
import { WORK } from "./tuning.ts";

/** A term that has a value on every row, with what it is made of. */
export interface Value extends Term {
  readonly parts: readonly Value[];
  /** Beyond those of its parts. */
  readonly ownBits: number;
  readonly bits: number;
  /** For a reading, what its plugin proposed. */
  readonly proposal?: Proposal;
  /** The parts that were made up when a value of this type was read or made. */
  readonly madeUp?: readonly string[];
}

/** An instruction's argument: a value, or a constant. */
type Argument = Value | { readonly constant: unknown };

export const stackOf = ({ expression }: Term): string => expression.stack;
export const byBits = (a: { bits: number }, b: { bits: number }): number => a.bits - b.bits;

export function leaf({ expression, values }: Term, bits: number): Value {
  return { expression, values, parts: [], ownBits: bits, bits };
}

/** A value, and after it the constants that a plugin proposes for it. */
export function withConstants(value: Value, constants: readonly unknown[]): Argument[] {
  return [value, ...constants.map((constant) => ({ constant }))];
}

export function callOf(operation: Operation, args: readonly Argument[]): Expression {
  const parts = args.map((arg, at) =>
    "constant" in arg ? literal(operation.takes[at] as string, arg.constant) : arg.expression,
  );
  return call(operation, ...parts);
}

export function resultOn(row: number, { apply }: Operation, args: readonly Argument[]): unknown {
  return apply(...args.map((arg) => ("constant" in arg ? arg.constant : arg.values[row])));
}

/** An operation's result, unless it has none on some row. `bits` are for its constants. */
export function derive(
  operation: Operation | undefined,
  args: readonly Argument[],
  bits: number,
  { language, meter }: Task,
): Value | undefined {
  const parts = args.filter((arg) => "values" in arg);
  const rows = parts[0]?.values.length ?? 0;
  if (!operation) return undefined;
  const values: unknown[] = [];
  for (let row = 0; row < rows; row++) {
    meter.charge(WORK.apply);
    const result = resultOn(row, operation, args);
    if (result === undefined) return undefined;
    values.push(result);
  }
  const ownBits = Math.max(0.1, instructionBits(operation.instruction, language) + bits);
  const total = parts.reduce((sum, part) => sum + part.bits, ownBits);
  const madeUp = parts.find((part) => stackOf(part) === operation.gives)?.madeUp;
  return { expression: callOf(operation, args), values, parts, ownBits, bits: total, madeUp };
}

/** A whole number that is moved by a whole constant, as in the days with both ends, needs no rounding. */
function inIntegers({ expression, parts: [part], ownBits }: Value, task: Task): Value | undefined {
  if (expression.kind !== "call" || !/^FLOAT\.[-+*]$/.test(expression.instruction))
    return undefined;
  const [subject, by] = expression.args;
  const isWhole = subject?.kind === "call" && subject.instruction === "FLOAT.FROMINTEGER";
  const integer = isWhole ? part?.parts[0] : undefined;
  if (!integer || by?.kind !== "literal" || by.value !== (Number(by.value) | 0)) return undefined;
  const instruction = expression.instruction.replace("FLOAT", "INTEGER");
  const bits = ownBits - instructionBits(instruction, task.language);
  const operation = task.language.operations.get(instruction);
  return derive(operation, withConstants(integer, [by.value]), bits, task);
}

/** A number on the other stack of numbers, where no digit is lost. Any other value only as it is. */
export function onStack(stack: string, value: Value, task: Task): Value | undefined {
  if (stackOf(value) === stack) return value;
  const convert = (instruction: string, from: Value | undefined): Value | undefined =>
    from && derive(task.language.operations.get(instruction), [from], -Infinity, task);
  if (stack === "FLOAT" && stackOf(value) === "INTEGER") return convert("FLOAT.FROMINTEGER", value);
  if (stack !== "INTEGER" || stackOf(value) !== "FLOAT") return undefined;
  const { expression } = value;
  if (expression.kind === "call" && expression.instruction === "FLOAT.FROMINTEGER")
    return value.parts[0];
  const whole = inIntegers(value, task);
  if (whole) return whole;
  const isRounded =
    usageOf("instruction" in expression ? expression.instruction : "", task.language).roles?.[0] ===
    "step";
  if (isRounded) return convert("INTEGER.FROMFLOAT", value);
  // Rounding first keeps 1.15 * 100, which is a hair under 115, from becoming 114.
  return convert("INTEGER.FROMFLOAT", convert("FLOAT.ROUND", value));
}

export function isGuess(value: Value): boolean {
  return lineOf(value).some(({ proposal }) => proposal?.isGuess);
}

/** The column that a value comes from. */
export function cellsOf(value: Value): Value {
  return value.parts[0] ? cellsOf(value.parts[0]) : value;
}

/** A value and all that it is made of. */
export function lineOf(value: Value): Value[] {
  return [value, ...value.parts.flatMap(lineOf)];
}
