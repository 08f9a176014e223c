// A last step whose constant is fitted: the one that takes a value to what can be read in the answers.
import type { Operation } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import type { Task } from "../../data/task.ts";
import { valueBits } from "../../price/constants.ts";
import { operationsOn } from "./compute.ts";
import { BITS, WORK } from "./tuning.ts";
import { derive, stackOf, type Value, withConstants } from "./value.ts";

/** An operation that moves a value, with how far it has to on each row. `undefined` where it cannot. */
export interface Shift {
  readonly operation: Operation;
  readonly amounts: readonly (number | undefined)[];
}

const tidy = (x: number): number => Number(x.toPrecision(12));

function numberShifts(from: Value, to: Value, { language }: Task): Shift[] {
  const pairs = from.values.map((x, row) => [x, to.values[row]] as [number, number]);
  const sign = pairs.some(([x, y]) => y < x) ? -1 : 1;
  const amounts = {
    // Two close decimals differ by fewer good digits than they have.
    [sign < 0 ? "FLOAT.-" : "FLOAT.+"]: pairs.map(([x, y]) => Number((sign * (y - x)).toFixed(9))),
    "FLOAT.*": pairs.map(([x, y]) => (x === 0 || x === y ? undefined : tidy(y / x))),
  };
  return Object.entries(amounts).flatMap(([instruction, each]) => {
    const operation = language.operations.get(instruction);
    return operation ? [{ operation, amounts: each }] : [];
  });
}

/** No declaration says which difference undoes which sum, so each is tried with each. */
export function shiftsBetween(from: Value, to: Value, task: Task): Shift[] {
  const stack = stackOf(from);
  if (stack !== stackOf(to)) return [];
  if (isNumeric(stack)) return numberShifts(from, to, task);
  const binary = operationsOn(task).filter(({ takes }) => takes.length === 2 && takes[0] === stack);
  const differences = binary.filter(({ takes, gives }) => takes[1] === stack && isNumeric(gives));
  const guesses = from.values.map((value, row) => {
    const gaps = differences.map(({ apply }) => apply(value, to.values[row]) as number | undefined);
    // A count may take in both ends, or only what is whole.
    return [0, -1, 1].flatMap((slip) =>
      gaps.flatMap((gap) => (gap === undefined ? [] : tidy(gap) + slip)),
    );
  });
  return binary
    .filter(({ takes, gives }) => isNumeric(takes[1]) && gives === stack)
    .map((operation) => {
      const amounts = guesses.map((all, row) => {
        task.meter.charge(WORK.apply * all.length);
        const valid = all.filter((each) => operation.takes[1] === "FLOAT" || each === (each | 0));
        return valid.find((each) => operation.apply(from.values[row], each) === to.values[row]);
      });
      return { operation, amounts };
    });
}

/** The values that a constant step takes to one of those seen, on most rows: a clock may have wrapped on the rest. */
export function shifted(value: Value, seen: readonly Value[], task: Task): Value[] {
  return seen
    .flatMap((target) => shiftsBetween(value, target, task))
    .flatMap(({ operation, amounts }) => {
      const amount = amounts.find(
        (each) => each && 2 * amounts.filter((other) => other === each).length > amounts.length,
      );
      if (!amount || (amounts.length === 1 && valueBits(amount) > BITS.loneConstant)) return [];
      return (
        derive(operation, withConstants(value, [amount]), BITS.fitted + valueBits(amount), task) ??
        []
      );
    });
}
