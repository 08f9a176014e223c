import { type Expression, evaluator, freeVariables, size } from "@pushvm/expression";
import type { Task, Term } from "../data/task.ts";
import { meets, sizeOf } from "../data/values.ts";
import { answerBits } from "../price/evidence.ts";
import { priceOf } from "../price/price.ts";
import { type Entry, UNIT } from "./entry.ts";

/** A task as the strategies on the bank pass it to one another. Its inputs are variables. */
export interface Puzzle extends Task {
  readonly inputs: readonly Entry[];
  /** How many walks over a sequence enclose it. */
  readonly depth: number;
  /** The bits in the data that a solution explains. One that is far shorter is no accident. */
  readonly evidence: number;
}

/** So short a description has too few rivals to fit by chance. */
const PLAIN_BITS = 18;
const MARGIN_BITS = 8;

/** A task that was made from a puzzle keeps that one's costs, depth and evidence. */
export function puzzleOf(task: Task): Puzzle {
  const inputs = task.inputs.map((input) => ({
    cost: UNIT + Math.round((input.surcharge ?? 0) / 2),
    ...input,
  }));
  const { depth = 0, evidence = answerBits(task.goal) } = task as Partial<Puzzle>;
  return { ...task, inputs, depth, evidence };
}

export function rowsOf({ goal }: Task): number {
  return goal.values.length;
}

export function pick<Value>(values: readonly Value[], rows: readonly number[]): Value[] {
  return rows.map((row) => values[row] as Value);
}

/** The same task on some of its rows. */
export function narrowed<Given extends Task>(puzzle: Given, rows: readonly number[]): Given {
  const { values, slack } = puzzle.goal;
  return {
    ...puzzle,
    inputs: puzzle.inputs.map((input) => ({ ...input, values: pick(input.values, rows) })),
    goal: { ...puzzle.goal, values: pick(values, rows), slack: slack && pick(slack, rows) },
  };
}

/** The same puzzle with a share of its work. */
export function sharing(puzzle: Puzzle, share: number): Puzzle {
  return { ...puzzle, meter: puzzle.meter.part(share) };
}

export function nameOf({ expression }: Term): string {
  return expression.kind === "variable" ? expression.name : "";
}

/** An expression's value on each row of a task whose inputs are variables. */
export function columnOf(expression: Expression, puzzle: Task): unknown[] {
  const { inputs, language, goal, meter } = puzzle;
  const names = freeVariables(expression);
  const read = inputs.filter((input) => names.has(nameOf(input)));
  const evaluate = evaluator(expression, language, read.map(nameOf));
  const nodes = size(expression);
  return goal.values.map((_, row) => {
    const cells = read.map(({ values }) => values[row]);
    meter.charge(nodes * (4 + sizeOf(cells[0]) / 2));
    return evaluate(cells);
  });
}

export function solves(expression: Expression, puzzle: Puzzle): boolean {
  return meets(puzzle.goal, columnOf(expression, puzzle));
}

/** Whether looking further is pointless. */
export function isConvincing(expression: Expression | undefined, puzzle: Puzzle): boolean {
  if (!expression) return false;
  const bits = priceOf(expression, puzzle);
  return bits <= Math.max(PLAIN_BITS, puzzle.evidence - MARGIN_BITS);
}

const MAX_RIVALS = 8;

/** The few shortest, in order. */
export function shortest(expressions: readonly Expression[], task: Task): Expression[] {
  return expressions
    .map((expression) => ({ expression, bits: priceOf(expression, task) }))
    .sort((a, b) => a.bits - b.bits)
    .slice(0, MAX_RIVALS)
    .map(({ expression }) => expression);
}
