// What the worker makes of a finished search for the page.
import type { Machine, Plugin } from "@pushvm/core";
import {
  type Evolution,
  type Field,
  type Fit,
  type Model,
  measureFit,
  type Plot,
  type Progress,
  plotFit,
  scoreModel,
} from "@pushvm/evolve";
import { formulaOf } from "@pushvm/expression";
import type { Table } from "@pushvm/table";
import { ruleOf } from "../rules/codes.ts";
import type { Rule } from "../rules/rule.ts";

export interface SampleRow {
  /** As a spreadsheet counts. */
  readonly number: number;
  readonly cells: readonly string[];
  /** The program's outputs, where they are wrong. */
  readonly wrong?: string;
}

export type Standing = Omit<Progress, "stage" | "checkpoint" | "seed">;

/** One formula: the search's own choice, or another of its front. */
export interface Candidate extends Pick<Standing, "program" | "passed" | "total"> {
  readonly rule: Rule;
  /** What to check before trusting it. */
  readonly cautions: readonly string[];
  readonly law: Evolution["law"];
  readonly constants: Evolution["constants"];
  /** Like `plots`, empty for an exact solution. */
  readonly fit: readonly Fit[];
  readonly plots: readonly Plot[];
  /** The program with one row's inputs bound, for the Run tab. */
  readonly demo: string;
  readonly headings: readonly string[];
  /** A few rows, those that fail first. */
  readonly sample: readonly SampleRow[];
}

export interface Outcome extends Pick<Evolution, "solved" | "found" | "ended" | "front"> {
  readonly standing: Standing;
  readonly chosen: Candidate;
  /** How many rows the formulas were fitted without. */
  readonly outliers: number;
}

export interface Finished {
  readonly evolution: Evolution;
  readonly table: Table;
  readonly machine: Machine<Plugin>;
  readonly plugins: readonly Plugin[];
}

const SAMPLE_ROWS = 5;
const CELL_LENGTH = 60;

export function outcomeOf(finished: Finished): Outcome {
  const { solved, found, ended, front, generations, executions, seconds, history, outliers } =
    finished.evolution;
  const chosen = candidateOf(finished);
  const { program, passed, total } = chosen;
  const error = solved ? 0 : (history.at(-1)?.error ?? Number.NaN);
  return {
    solved,
    found,
    ended,
    front,
    chosen,
    standing: { program, passed, total, error, generations, executions, seconds: seconds.total },
    outliers: new Set(outliers.map(({ row }) => row)).size,
  };
}

/** `index` is a place on the front. Without it, the search's own choice. */
export function candidateOf(finished: Finished, index?: number): Candidate {
  const { evolution, table, machine, plugins } = finished;
  const entry = index === undefined ? undefined : evolution.front[index];
  const other = entry?.chosen ? undefined : entry;
  const { inputs, outputs, limits } = evolution.model;
  const model = other ? { inputs, outputs, limits, program: other.program } : evolution.model;
  const formula =
    other && outputs.length > 1 ? formulaOf(model, { plugins }) : (other ?? evolution).formula;
  const { rows } = table.dataset;
  const { passed, total, failures } = other
    ? scoreModel(model, rows, { plugins })
    : evolution.train;
  const wrong = new Map(failures.map((failure) => [failure.row, failure.outputs]));
  const sampled = [...new Set([...wrong.keys(), ...rows.keys()])].slice(0, SAMPLE_ROWS);
  const fields = [...inputs, ...outputs];
  return {
    program: machine.format(model.program),
    passed,
    total,
    rule: ruleOf(model, formula, plugins),
    cautions: other ? [] : [...evolution.doubts, ...misfitsOf(finished)],
    law: other ? null : evolution.law,
    constants: other ? [] : evolution.constants,
    fit: passed === total ? [] : measureFit(model, rows, { plugins }),
    plots: passed === total ? [] : plotFit(model, rows, { plugins }),
    demo: demoOf(machine, model, rows[sampled[0] ?? 0]?.inputs ?? []),
    headings: fields.map(({ name }) => name),
    sample: sampled.map((row) => {
      const answers = wrong.get(row);
      return {
        number: table.rowNumbers[row] ?? row,
        cells: cellsOf(machine, fields, [
          ...(rows[row]?.inputs ?? []),
          ...(rows[row]?.outputs ?? []),
        ]),
        wrong: answers && cellsOf(machine, outputs, answers).join(", "),
      };
    }),
  };
}

function misfitsOf({ evolution, table }: Finished): string[] {
  return evolution.outliers.slice(0, SAMPLE_ROWS).map(({ row, output, actual, expected }) => {
    const given = typeof expected === "number" ? Number(expected.toPrecision(6)) : expected;
    return `Row ${table.rowNumbers[row]} does not fit: ${output} is ${actual}, and the formula gives ${given ?? "nothing"}.`;
  });
}

function cellsOf(
  machine: Machine<Plugin>,
  fields: readonly Field[],
  values: readonly unknown[],
): string[] {
  return fields.map(({ stack }, index) => {
    if (values[index] === null) return "nothing";
    const cell =
      machine.stacks.find(({ name }) => name === stack)?.column?.write(values[index]) ?? "";
    return cell.length > CELL_LENGTH ? `${cell.slice(0, CELL_LENGTH)}…` : cell;
  });
}

function demoOf(machine: Machine<Plugin>, model: Model, inputs: readonly unknown[]): string {
  const definitions = model.inputs.map(
    ({ stack, binding }, index) =>
      `${machine.literal(stack, inputs[index])} ${binding} ${stack}.DEFINE`,
  );
  const stacks = new Set(model.outputs.map(({ stack }) => stack));
  const heading = `; The evolved program. It leaves its answer on top of ${[...stacks].join(" and ")}.`;
  return machine.format(
    ["; The inputs of one row.", ...definitions, "", heading, model.program].join("\n"),
  );
}
