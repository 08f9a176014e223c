import { type Language, languageOf } from "@pushvm/expression";
import { Cases, columnOf } from "../../data/cases.ts";
import { type Field, isNumeric, thinned, valuesOf } from "../../data/dataset.ts";
import { kindOf } from "../../data/kinds.ts";
import { Meter } from "../../data/meter.ts";
import type { Problem } from "../../data/problem.ts";
import type { Input, Strategy, Task } from "../../data/task.ts";
import { STRATEGIES } from "../../strategies/index.ts";
import { SAMPLE_ROWS } from "./sample.ts";

const OPEN_ROWS = 200;

/** What building works with. */
export interface BuildingProblem extends Problem {
  /** Only the operations that the search may use. */
  readonly language: Language;
  /** The inputs on rows from all over the table. Rules are priced by these. */
  readonly inputs: readonly Input[];
  /** For each output, the cases with that output alone, judged by its column. */
  readonly columns: readonly Cases[];
  /** For each output, the strategies that apply to it. */
  readonly strategies: readonly (readonly Strategy[])[];
}

function inputsOf({ dataset, frame, options }: Problem): Input[] {
  const rows = thinned(dataset.rows, SAMPLE_ROWS);
  const openRows = thinned(options.unlabelled ?? [], OPEN_ROWS);
  return frame.inputs.map(({ name, binding, stack }, index) => {
    const field = dataset.inputs[index] as Field & { readonly surcharge?: number };
    const values = rows.map((row) => row.inputs[index]);
    const open = openRows.map((row) => row[index]);
    return {
      expression: { kind: "variable", name: binding, stack },
      values,
      heading: name,
      kind: kindOf([...values, ...open], field),
      open,
      surcharge: field.surcharge,
    };
  });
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
    inputs: inputsOf(problem),
    columns: dataset.outputs.map(casesOf),
  };
  const rows = thinned([...dataset.rows.keys()], SAMPLE_ROWS);
  const strategies = dataset.outputs.map((_, output) => {
    const task = taskOf(prepared, output, rows, new Meter(0));
    return STRATEGIES.filter((strategy) => strategy.applies(task));
  });
  return { ...prepared, strategies };
}

/** The task of explaining one output on some rows. */
export function taskOf(
  { dataset, machine, language, inputs, columns }: Omit<BuildingProblem, "strategies">,
  output: number,
  rows: readonly number[],
  meter: Meter,
): Task {
  const part = { ...dataset, rows: rows.flatMap((row) => dataset.rows[row] ?? []) };
  const field = dataset.outputs[output] as Field;
  const wanted = valuesOf(part, "outputs", output);
  const given = dataset.inputs.map((_, index) => valuesOf(part, "inputs", index));
  const head = (values: readonly unknown[]): unknown[] => values.slice(0, SAMPLE_ROWS);
  const heads = given.map(head);
  const slack = isNumeric(field.stack)
    ? wanted.map((value) => (columns[output] as Cases).slack(0, value as number))
    : [];
  return {
    language,
    inputs: inputs.map((input, index) => ({ ...input, values: given[index] as unknown[] })),
    constants: [
      ...columnOf(machine, field).constants(head(wanted), "output", heads),
      ...dataset.inputs.flatMap((input, index) =>
        columnOf(machine, input).constants(heads[index] ?? [], "input", heads),
      ),
    ],
    goal: {
      stack: field.stack,
      values: wanted,
      heading: field.name,
      kind: kindOf(head(wanted), field),
      ...(slack.some(Boolean) && { slack }),
    },
    meter,
  };
}
