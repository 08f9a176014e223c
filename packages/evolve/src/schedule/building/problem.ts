import type { Constant } from "@pushvm/core";
import { type Language, languageOf } from "@pushvm/expression";
import { Cases, columnOf } from "../../data/cases.ts";
import { type Field, isNumeric, thinned } from "../../data/dataset.ts";
import { inputsOf, isSearched } from "../../data/inputs.ts";
import { kindOf } from "../../data/kinds.ts";
import { Meter } from "../../data/meter.ts";
import type { Problem } from "../../data/problem.ts";
import type { Goal, Input, Strategy, Task } from "../../data/task.ts";
import { answerBits } from "../../price/evidence.ts";
import { strategiesFor } from "../../strategies/index.ts";
import { faultFinder } from "../../strategies/values/faults.ts";
import { SAMPLE_ROWS } from "./sample.ts";

const COUNTED_ROWS = 2000;
const PROPOSING_INPUTS = 32;

/** What building works with. */
export interface BuildingProblem extends Problem {
  /** Only the operations that the search may use. */
  readonly language: Language;
  /** The inputs on rows from all over the table. Rules are priced by these. */
  readonly inputs: readonly Input[];
  /** For each output, the cases with that output alone, judged by its column. */
  readonly columns: readonly Cases[];
  /** For each output, its answers on rows from all over the table, and the bits of all of them. */
  readonly answers: readonly { readonly goal: Goal; readonly bits: number }[];
  /** For each output, the strategies that apply to it. */
  readonly strategies: readonly (readonly Strategy[])[];
  /** For each output whose answers are all of a plugin's type, what is wrong with another answer. */
  readonly faults: readonly ReturnType<typeof faultFinder>[];
}

export function prepareBuilding(problem: Problem): BuildingProblem {
  const { dataset, machine, options, allowed, frame, cases } = problem;
  const whole = languageOf(machine);
  const operations = new Map([...whole.operations].filter(([name]) => allowed.has(name)));
  const casesOf = (field: Field, output: number): Cases => {
    if (dataset.outputs.length === 1 && !options.error) return cases;
    const rows = dataset.rows.map((row) => ({ ...row, outputs: [row.outputs[output]] }));
    const alone = { ...dataset, outputs: [field], rows };
    return new Cases(machine, frame.inputs, alone, { tolerance: options.tolerance });
  };
  const prepared = {
    ...problem,
    language: { ...whole, operations },
    inputs: inputsOf({ dataset, inputs: frame.inputs, unlabelled: options.unlabelled }),
    columns: dataset.outputs.map(casesOf),
  };
  const rows = thinned([...dataset.rows.keys()], SAMPLE_ROWS);
  const tasks = dataset.outputs.map((_, output) => ({
    ...columnsOf(prepared, output, rows),
    constants: [],
    meter: new Meter(0),
  }));
  const strategies = tasks.map(strategiesFor);
  const counted = thinned([...dataset.rows.keys()], COUNTED_ROWS);
  const answers = dataset.outputs.map((_, output) => {
    const goal = goalOf(prepared, output, counted);
    return { goal, bits: (answerBits(goal) * dataset.rows.length) / counted.length };
  });
  return { ...prepared, answers, strategies, faults: tasks.map(faultFinder) };
}

type Prepared = Omit<BuildingProblem, "answers" | "strategies" | "faults">;

function goalOf({ dataset, columns }: Prepared, output: number, rows: readonly number[]): Goal {
  const { name, stack, kind } = dataset.outputs[output] as Field;
  const values = rows.map((row) => dataset.rows[row]?.outputs[output]);
  const slack = isNumeric(stack)
    ? values.map((value) => (columns[output] as Cases).slack(0, value as number))
    : [];
  return {
    stack,
    values,
    heading: name,
    kind: kind ?? kindOf(values.slice(0, SAMPLE_ROWS)),
    ...(slack.some(Boolean) && { slack }),
  };
}

function columnsOf(
  problem: Prepared,
  output: number,
  rows: readonly number[],
): Pick<Task, "language" | "inputs" | "goal"> {
  const inputs = problem.inputs.flatMap((input, index) =>
    isSearched(input)
      ? { ...input, values: rows.map((row) => problem.dataset.rows[row]?.inputs[index]) }
      : [],
  );
  return { language: problem.language, inputs, goal: goalOf(problem, output, rows) };
}

function proposedFor(
  { inputs, goal }: Pick<Task, "inputs" | "goal">,
  { machine }: Problem,
): Constant[] {
  const proposers = inputs.slice(0, PROPOSING_INPUTS);
  const given = proposers.map(({ values }) => values.slice(0, SAMPLE_ROWS));
  const proposals = (stack: string, values: readonly unknown[], side: "input" | "output") =>
    columnOf(machine, { name: "", stack }).constants(values.slice(0, SAMPLE_ROWS), side, given);
  return [
    ...proposals(goal.stack, goal.values, "output"),
    ...proposers.flatMap(({ expression, values }) => proposals(expression.stack, values, "input")),
  ];
}

/** One job after another sees the same rows, and on long cells proposals are slow. */
const lastProposed = new WeakMap<Problem, { key: string; constants: readonly Constant[] }>();

/** The task of explaining one output on some rows. */
export function taskOf(
  problem: Prepared,
  output: number,
  rows: readonly number[],
  meter: Meter,
): Task {
  const columns = columnsOf(problem, output, rows);
  const key = String([output, ...rows.slice(0, SAMPLE_ROWS)]);
  const last = lastProposed.get(problem);
  const constants = last?.key === key ? last.constants : proposedFor(columns, problem);
  lastProposed.set(problem, { key, constants });
  return { ...columns, constants, meter };
}
