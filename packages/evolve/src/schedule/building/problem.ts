import { type Language, languageOf } from "@pushvm/expression";
import { Cases, columnOf } from "../../data/cases.ts";
import { type Field, isNumeric, valuesOf } from "../../data/dataset.ts";
import type { Meter } from "../../data/meter.ts";
import type { Problem } from "../../data/problem.ts";
import type { Task } from "../../data/task.ts";
import { SAMPLE_ROWS } from "./sample.ts";

/** What building works with. */
export interface BuildingProblem extends Problem {
  /** Only the operations that the search may use. */
  readonly language: Language;
  /** For each output, the cases with that output alone, judged by its column. */
  readonly columns: readonly Cases[];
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
  return { ...problem, language: { ...whole, operations }, columns: dataset.outputs.map(casesOf) };
}

/** The task of explaining one output on some rows. */
export function taskOf(
  { dataset, machine, frame, language, columns }: BuildingProblem,
  output: number,
  rows: readonly number[],
  meter: Meter,
): Task {
  const part = { ...dataset, rows: rows.flatMap((row) => dataset.rows[row] ?? []) };
  const field = dataset.outputs[output] as Field;
  const wanted = valuesOf(part, "outputs", output);
  const given = dataset.inputs.map((_, index) => valuesOf(part, "inputs", index));
  const head = (values: readonly unknown[]): unknown[] => values.slice(0, SAMPLE_ROWS);
  const slack = isNumeric(field.stack)
    ? wanted.map((value) => (columns[output] as Cases).slack(0, value as number))
    : [];
  return {
    language,
    inputs: frame.inputs.map(({ binding, stack }, index) => ({
      expression: { kind: "variable", name: binding, stack },
      values: given[index] as unknown[],
    })),
    constants: [
      ...columnOf(machine, field).constants(head(wanted), "output", given.map(head)),
      ...dataset.inputs.flatMap((input, index) =>
        columnOf(machine, input).constants(head(given[index] ?? []), "input", given.map(head)),
      ),
    ],
    goal: { stack: field.stack, values: wanted, ...(slack.some(Boolean) && { slack }) },
    meter,
  };
}
