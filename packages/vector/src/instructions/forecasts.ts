// When each instruction declines, and how long its result is, from its arguments' lengths. With these a
// batch runs an instruction only if its result is read. One that depends on the elements has none.
import type { Context, Instruction } from "@pushvm/core";
import { Element } from "../../assembly/codes.ts";
import type { VectorKind } from "../kind.ts";
import { clamp, isAllowedLength } from "./shared.ts";

type Forecast = NonNullable<Instruction["forecast"]>;
type Length = number | undefined;

const allowed = (length: number, context: Context): Length =>
  isAllowedLength(length, context) ? length : undefined;

const from = (reads: number[], length: NonNullable<Forecast["length"]>): Forecast => ({
  reads,
  length,
});

const ALWAYS: Forecast = {};
const UNLESS_EMPTY = from([0], (length: number) => (length === 0 ? undefined : length));
/** A new vector as long as the argument, which a literal or an input may have made too long. */
const REMADE = from([0], allowed);
const ZIPPED = from([0, 1], (a: number, b: number, context: Context) =>
  allowed(Math.min(a, b), context),
);
const TAKEN = from([0, 1], (length: number, count: number) => clamp(count, length));
const DROPPED = from([0, 1], (length: number, count: number) => length - clamp(count, length));

/** These only pass elements on, or give no float beyond the integers' range. */
const PLAIN: readonly (readonly [operations: string, Forecast])[] = [
  ["LENGTH ISEMPTY EQUAL CONTAINS INDEXOF OCCURRENCES COUNT", ALWAYS],
  ["SORT*ASC SORT*DESC REVERSE REPLACE AND BOTH OR EITHER NOT INVERT", ALWAYS],
  ["FIRST LAST GET SET ROTATE MIN MAX", UNLESS_EMPTY],
  ["ONES ZEROS SCANMIN SCANMAX FROMBOOLVECTOR FROMINTVECTOR FROMFLOATVECTOR", REMADE],
  ["ZIPMIN ZIPMAX", ZIPPED],
  ["TAKE TAKELAST", TAKEN],
  ["DROP DROPLAST", DROPPED],
  ["EMPTY", from([], () => 0)],
  ["REST BUTLAST", from([0], (length: number) => Math.max(length - 1, 0))],
  ["APPEND", from([0], (length: number, context: Context) => allowed(length + 1, context))],
  ["CONCAT", from([0, 1], (a: number, b: number, context: Context) => allowed(a + b, context))],
  [
    "RANGE",
    from([0, 1], (first: number, end: number, context: Context) =>
      allowed(Math.max(end - first, 0), context),
    ),
  ],
];

/** On floats, these may overflow. */
const ARITHMETIC: typeof PLAIN = [
  ["+ - * ADD SUBTRACT MULTIPLY +SCALAR -SCALAR *SCALAR SUM", ALWAYS],
  ["MEAN", UNLESS_EMPTY],
  ["SCAN+", REMADE],
  ["ZIP+ ZIP- ZIP*", ZIPPED],
  ["SINE", from([3], allowed)],
];

export function withForecasts(
  instructions: readonly Instruction[],
  kind: VectorKind,
): Instruction[] {
  const overflows = kind.element === Element.Float;
  const forecasts = new Map<string, Forecast>();
  const add = (operations: string, forecast: Forecast): void => {
    for (const operation of operations.split(" "))
      forecasts.set(`${kind.name}.${operation}`, forecast);
  };
  for (const [operations, forecast] of PLAIN) add(operations, forecast);
  for (const [operations, forecast] of ARITHMETIC) add(operations, { ...forecast, overflows });
  return instructions.map((instruction) => {
    const forecast = forecasts.get(instruction.name);
    return forecast ? { ...instruction, forecast } : instruction;
  });
}
