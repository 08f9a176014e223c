import type { Command } from "commander";
import { repeated } from "../flags.ts";

/** Plain data, so that a worker thread can be told to load the same plugins. */
export interface PluginFlags {
  readonly plugin?: readonly string[];
  readonly bare?: boolean;
}

export function withPluginFlags(command: Command): Command {
  return command
    .option("--plugin <package-or-path>", "load a plugin (repeatable)", repeated)
    .option("--bare", "leave out the bundled vector and text plugins");
}
