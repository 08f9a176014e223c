import { createMachine } from "@pushvm/core";
import { evolve, type Field } from "@pushvm/evolve";
import { type Finding, readTable } from "@pushvm/table";
import { expose } from "comlink";
import { pluginsNamed } from "../plugins.ts";
import { PLUGIN_NAMES } from "../setup.ts";
import { type Outcome, outcomeOf, type Standing } from "./outcome.ts";
import {
  orProblem,
  type Problem,
  type SheetWork,
  sheetWork,
  type TableSource,
} from "./sheet-work.ts";

export type Reading =
  | Problem
  | {
      readonly rows: number;
      readonly inputs: readonly Field[];
      readonly outputs: readonly Field[];
      readonly warnings: readonly Finding[];
    };

export interface SearchWorker extends SheetWork {
  read(source: TableSource): Promise<Reading>;
  /** Goes on until it solves the table, has its best fit, or is stopped. */
  search(source: TableSource, seed: string, report: (standing: Standing) => void): Promise<Outcome>;
  stop(): void;
}

const plugins = pluginsNamed(PLUGIN_NAMES);
const machine = createMachine({ plugins });
let stopper: AbortController | undefined;

expose({
  ...sheetWork(plugins),
  read: ({ text, options }) =>
    orProblem(() => {
      const { dataset, warnings } = readTable(text, { ...options, plugins });
      return { ...dataset, rows: dataset.rows.length, warnings };
    }),
  async search({ text, options }, seed, report) {
    stopper = new AbortController();
    const table = readTable(text, { ...options, plugins });
    const evolution = await evolve(table.dataset, {
      plugins,
      seed,
      signal: stopper.signal,
      stopAtBestFit: true,
      onProgress: ({ checkpoint: _, program, ...figures }) =>
        report({ ...figures, program: machine.format(program) }),
    });
    return outcomeOf(evolution, table, machine, plugins);
  },
  stop: () => stopper?.abort(),
} satisfies SearchWorker);
