import { createMachine } from "@pushvm/core";
import { type Dataset, errorBarOf, evolve, type Field } from "@pushvm/evolve";
import { outputsOf } from "@pushvm/expression";
import { type Finding, readCells, readTable, type Table } from "@pushvm/table";
import { expose } from "comlink";
import { pluginsNamed } from "../plugins.ts";
import { faultOf, orProblem, type Problem } from "../rules/problem.ts";
import { PLUGIN_NAMES } from "../setup.ts";
import {
  type Candidate,
  candidateOf,
  type Finished,
  type Outcome,
  outcomeOf,
  type Standing,
} from "./outcome.ts";
import type { Work } from "./work.ts";

interface Columns {
  readonly rows: number;
  readonly inputs: readonly Field[];
  readonly outputs: readonly Field[];
  readonly warnings: readonly Finding[];
}

export interface Reading {
  /** Those of which the output can be chosen. None if the law names it. */
  readonly headings: readonly string[];
  readonly columns: Columns | Problem;
}

export interface SearchWorker {
  read(work: Work): Promise<Reading>;
  /** Goes on until it solves the table, has its best fit, or is stopped. */
  search(work: Work, report: (standing: Standing) => void): Promise<Outcome>;
  /** A formula of the last search's front. */
  candidate(index: number): Candidate | undefined;
  stop(): void;
}

const plugins = pluginsNamed(PLUGIN_NAMES);
const machine = createMachine({ plugins });
let stopper: AbortController | undefined;
let last: Finished | undefined;

/** None while the law is half typed. Its fault is told when it is fitted. */
function outputsOfLaw({ law }: Work): string[] {
  try {
    return outputsOf(law);
  } catch {
    return [];
  }
}

function tableOf(work: Work): Table {
  const outputs = outputsOfLaw(work);
  return readTable(work.text, { ...work.choices, ...(outputs.length > 0 && { outputs }), plugins });
}

function errorBarIn(dataset: Dataset): Finding[] {
  const { column, of } = errorBarOf(dataset) ?? {};
  const message = `column "${column}" looks like the error bar of "${of}", so a formula that links them means nothing. Remove it, or weight the rows by it with pushvm evolve --sigma`;
  return column ? [{ message, alternatives: [] }] : [];
}

expose({
  async read(work) {
    const cells = await orProblem(() => readCells(work.text));
    return {
      headings: "problem" in cells || outputsOfLaw(work).length > 0 ? [] : cells.names,
      columns: await orProblem(() => {
        const { dataset, warnings } = tableOf(work);
        return {
          ...dataset,
          rows: dataset.rows.length,
          warnings: [...warnings, ...errorBarIn(dataset)],
        };
      }),
    };
  },
  async search(work, report) {
    stopper = new AbortController();
    const table = tableOf(work);
    const evolution = await evolve(table.dataset, {
      plugins,
      seed: work.seed,
      signal: stopper.signal,
      stopAtBestFit: true,
      ...(work.law.trim() && { rule: work.law }),
      onProgress: ({ checkpoint: _, program, ...figures }) =>
        report({ ...figures, program: machine.format(program) }),
    }).catch((thrown) => {
      throw new Error(faultOf(thrown).message);
    });
    last = { evolution, table, machine, plugins };
    return outcomeOf(last);
  },
  candidate: (index) => last && candidateOf(last, index),
  stop: () => stopper?.abort(),
} satisfies SearchWorker);
