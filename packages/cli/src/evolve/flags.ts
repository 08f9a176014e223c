import type { TableOptions } from "@pushvm/evolve/table";
import type { PluginFlags } from "../plugins/flags.ts";
import type { TableFlags } from "../tables/flags.ts";
import type { Destinations } from "./destinations.ts";

/** The limit when no flag sets one. Unlike a time, it ends alike on every machine. */
export const DEFAULT_GENERATIONS = 3000;

export interface EvolveFlags extends PluginFlags, TableFlags, Destinations {
  readonly test?: string;
  readonly input?: readonly string[];
  readonly output?: readonly string[];
  readonly type?: TableOptions["types"];
  readonly seed?: string;
  readonly threads?: number;
  readonly time?: number;
  readonly generations?: number;
  readonly resume?: boolean;
  readonly json?: boolean;
  readonly timings?: boolean;
}
