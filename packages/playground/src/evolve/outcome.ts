import type { Machine, Plugin } from "@pushvm/core";
import {
  type Evolution,
  type Field,
  type Model,
  type Plot,
  type Progress,
  plotFit,
} from "@pushvm/evolve";
import type { Table } from "@pushvm/table";
import { type Rule, ruleOf } from "./rule.ts";

export interface SampleRow {
  /** As a spreadsheet counts. */
  readonly number: number;
  readonly cells: readonly string[];
  /** The program's outputs, where they are wrong. */
  readonly wrong?: string;
}

export type Standing = Omit<Progress, "stage" | "checkpoint" | "seed">;

/** A finished search, as the page shows it. */
export interface Outcome extends Standing, Pick<Evolution, "solved" | "ended" | "fit" | "front"> {
  readonly rule: Rule;
  /** Like `fit`, empty for an exact solution. */
  readonly plots: readonly Plot[];
  /** The program with one row's inputs bound, for the Run tab. */
  readonly demo: string;
  readonly headings: readonly string[];
  /** A few rows, those that fail first. */
  readonly sample: readonly SampleRow[];
}

const SAMPLE_ROWS = 5;
const CELL_LENGTH = 60;

export function outcomeOf(
  evolution: Evolution,
  { dataset, rowNumbers }: Table,
  machine: Machine<Plugin>,
  plugins: readonly Plugin[],
): Outcome {
  const { solved, ended, model, train, generations, executions, seconds, history } = evolution;
  const misfits = evolution.outliers
    .slice(0, SAMPLE_ROWS)
    .map(
      ({ row, output, actual, expected }) =>
        `Row ${rowNumbers[row]} does not fit: ${output} is ${actual}, and the formula gives ${typeof expected === "number" ? Number(expected.toPrecision(6)) : (expected ?? "nothing")}.`,
    );
  const failures = new Map(train.failures.map(({ row, outputs }) => [row, outputs]));
  const rows = dataset.rows.map((example, index) => ({
    ...example,
    number: rowNumbers[index] ?? index,
    answers: failures.get(index),
  }));
  rows.sort((a, b) => Number(!a.answers) - Number(!b.answers));
  const fields = [...model.inputs, ...model.outputs];
  return {
    solved,
    ended,
    rule: ruleOf(evolution, [...evolution.doubts, ...misfits], plugins),
    fit: solved ? [] : evolution.fit,
    front: evolution.front,
    plots: solved ? [] : plotFit(model, dataset.rows, { plugins }),
    passed: train.passed,
    total: train.total,
    generations,
    executions,
    seconds: seconds.total,
    error: solved ? 0 : (history.at(-1)?.error ?? Number.NaN),
    program: machine.format(model.program),
    demo: demoOf(machine, model, rows[0]?.inputs ?? []),
    headings: fields.map(({ name }) => name),
    sample: rows.slice(0, SAMPLE_ROWS).map(({ number, inputs, outputs, answers }) => ({
      number,
      cells: cellsOf(machine, fields, [...inputs, ...outputs]),
      wrong: answers && cellsOf(machine, model.outputs, answers).join(", "),
    })),
  };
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
