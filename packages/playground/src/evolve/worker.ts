import { createMachine } from "@pushvm/core";
import { evolve, type Field } from "@pushvm/evolve";
import { type Finding, readTable, TableError, type TableOptions } from "@pushvm/evolve/table";
import { expose } from "comlink";
import { pluginsNamed } from "../plugins.ts";
import { PLUGIN_NAMES } from "../setup.ts";
import { type Outcome, outcomeOf, type Standing } from "./outcome.ts";

/** A table's text, and the choices made where it can be read in more than one way. */
export interface TableSource {
  readonly text: string;
  readonly options: Omit<TableOptions, "plugins">;
}

export type Reading =
  | { readonly problem: Finding }
  | {
      readonly rows: number;
      readonly inputs: readonly Field[];
      readonly outputs: readonly Field[];
      readonly warnings: readonly Finding[];
    };

export interface SearchWorker {
  read(source: TableSource): Reading;
  /** Goes on until it solves the table or is stopped. */
  search(source: TableSource, seed: string, report: (standing: Standing) => void): Promise<Outcome>;
  stop(): void;
}

const plugins = pluginsNamed(PLUGIN_NAMES);
const machine = createMachine({ plugins });
let stopper: AbortController | undefined;

expose({
  read({ text, options }) {
    try {
      const { dataset, warnings } = readTable(text, { ...options, plugins });
      return { ...dataset, rows: dataset.rows.length, warnings };
    } catch (thrown) {
      if (!(thrown instanceof TableError)) throw thrown;
      return { problem: { message: thrown.message, alternatives: thrown.alternatives } };
    }
  },
  async search({ text, options }, seed, report) {
    stopper = new AbortController();
    const table = readTable(text, { ...options, plugins });
    const evolution = await evolve(table.dataset, {
      plugins,
      seed,
      signal: stopper.signal,
      onProgress: ({ checkpoint: _, program, ...figures }) =>
        report({ ...figures, program: machine.format(program) }),
    });
    return outcomeOf(evolution, table, machine);
  },
  stop: () => stopper?.abort(),
} satisfies SearchWorker);
