// Step 2: what can be worked out from the readings, by a few operations.
import type { Move } from "@pushvm/core";
import type { Operation } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import type { Task } from "../../data/task.ts";
import { fingerprintOf } from "../../data/values.ts";
import { formsOf } from "./forms.ts";
import { likeliest } from "./read.ts";
import { BITS, MOST } from "./tuning.ts";
import { byBits, cellsOf, derive, onStack, stackOf, type Value, withConstants } from "./value.ts";

const isNumber = (value: Value): boolean => isNumeric(stackOf(value));

/** The operations that take or make a value of a plugin's own type, from such values and numbers. */
export function operationsOn({ language }: Task): Operation[] {
  const { forms } = formsOf(language);
  const isOwn = (stack: string): boolean =>
    forms.some((form) => form.stack === stack) && !isNumeric(stack);
  return [...language.operations.values()].filter(
    ({ takes, gives, keeps }) =>
      keeps === 0 &&
      takes.every((stack) => isOwn(stack) || isNumeric(stack)) &&
      (isOwn(takes[0] ?? "") || (isOwn(gives) && takes.length > 2)),
  );
}

/** Every way to give an operation different values as its arguments. */
function argumentLists(takes: readonly string[], values: readonly Value[]): Value[][] {
  const clash = (a: Value, b: Value): boolean =>
    a === b || (cellsOf(a) === cellsOf(b) && stackOf(a) !== stackOf(b));
  return takes.reduce<Value[][]>(
    (lists, stack) =>
      lists.flatMap((list) =>
        values
          .filter((value) => stackOf(value) === stack && !list.some((each) => clash(each, value)))
          .map((value) => [...list, value]),
      ),
    [[]],
  );
}

/** What takes no constant: the parts of a value, and what lies between two. */
export function combinationsOf(readings: readonly Value[], task: Task): Value[] {
  const likely = likeliest(readings, BITS.likely).slice(0, MOST.paired);
  const whole = likely
    .filter((value) => isNumber(value) && value.values.every(Number.isInteger))
    .flatMap((value) => onStack("INTEGER", value, task) ?? []);
  return operationsOn(task).flatMap((operation) =>
    argumentLists(
      operation.takes,
      operation.takes.length === 1 ? readings : [...likely, ...whole],
    ).flatMap((args) => derive(operation, args, 0, task) ?? []),
  );
}

/** A value, with the moves that may be made from it. */
interface Start {
  readonly value: Value;
  readonly moves: readonly Move[];
  readonly extraBits: number;
}

/** Gives the values of a task a wave at a time, so that a plain rule is found with little work. */
export class Computer {
  private starts: Start[] = [];
  private waiting: Value[] = [];

  constructor(
    readings: readonly Value[],
    seen: readonly Value[],
    private readonly task: Task,
  ) {
    const moves = new Map<string, readonly Move[]>();
    for (const form of formsOf(task.language).forms) {
      const { stack } = form;
      const columns = seen.filter((value) => stackOf(value) === stack).map(({ values }) => values);
      moves.set(stack, [...(moves.get(stack) ?? []), ...(form.moves?.(columns) ?? [])]);
    }
    const start = (value: Value, extraBits: number): void => {
      const subject = this.add(value);
      this.starts.push({ value: subject, moves: moves.get(stackOf(subject)) ?? [], extraBits });
    };
    for (const reading of readings) start(reading, 0);
    const started = new Set(readings.map(({ values }) => fingerprintOf(values)));
    for (const value of combinationsOf(readings, task)) {
      const isBetween = value.parts.length > 1;
      // The later of two dates is often just one of them, and its moves would all be made twice.
      const isNew = (): boolean => started.size < started.add(fingerprintOf(value.values)).size;
      if (isNumber(value) || (isBetween && isNew())) start(value, isBetween ? 0 : BITS.onward);
      else this.add(value);
    }
  }

  /** The values up to that price that have not been given yet, the cheapest first. */
  upTo(limit: number): Value[] {
    const later: Start[] = [];
    // The loop also visits the starts that it adds.
    for (const start of this.starts) {
      const { value, moves, extraBits } = start;
      const isDue = ({ bits }: Move): boolean => value.bits + extraBits + bits < limit;
      later.push({ ...start, moves: moves.filter((move) => !isDue(move)) });
      for (const move of this.task.meter.isSpent ? [] : moves.filter(isDue)) this.make(move, start);
    }
    this.starts = later.filter(({ moves }) => moves.length > 0);
    const due = this.waiting.filter(({ bits }) => bits <= limit);
    this.waiting = this.waiting.filter(({ bits }) => bits > limit);
    return due.sort(byBits);
  }

  private make({ instruction, args, bits, parts, next }: Move, { value, extraBits }: Start): void {
    const operation = this.task.language.operations.get(instruction);
    const result = derive(operation, withConstants(value, args), bits + extraBits, this.task);
    if (!result) return;
    const subject = this.add(parts ? { ...result, madeUp: parts } : result);
    if (next?.length) this.starts.push({ value: subject, moves: next, extraBits: 0 });
  }

  /** Plugins compute with and write floats, so a whole number becomes one. */
  private add(value: Value): Value {
    const subject = onStack("FLOAT", value, this.task) ?? value;
    this.waiting.push(subject);
    return subject;
  }
}
