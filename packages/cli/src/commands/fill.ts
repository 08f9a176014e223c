import { Command } from "commander";
import { withSearchFlags } from "../evolve/flags.ts";
import { runFill } from "../fill/run.ts";
import { withPluginFlags } from "../plugins/flags.ts";
import { withColumnFlags, withTableFlags } from "../tables/flags.ts";

export const command: Command = new Command("fill")
  .description("learn from the answers typed in a table, and fill in the rest")
  .argument("<table>", "CSV, TSV, .xlsx, JSON or JSON Lines; - for standard input")
  .option("--model <model>", "fill by a file that pushvm evolve --out wrote, with no search")
  .option("--out <file>", "write to this file, which may be the table (default: standard output)");

withPluginFlags(withSearchFlags(command));
withTableFlags(withColumnFlags(command, "the one with the gaps")).action(runFill);
