import { Command } from "commander";
import { withSearchFlags } from "../evolve/flags.ts";
import { runFill } from "../fill/run.ts";
import { withPluginFlags } from "../plugins/flags.ts";
import { withColumnFlags, withTableFlags } from "../tables/flags.ts";
import { withLookupFlag } from "../tables/lookups.ts";

export const command: Command = new Command("fill")
  .description("learn from the answers typed in a table, and fill in the rest")
  .argument("<table>", "CSV, TSV, .xlsx, JSON or JSON Lines; - for standard input")
  .option(
    "--model <model>",
    "fill by a file that --save or pushvm evolve --out wrote, with no search",
  )
  .option("--rule <formula>", "fill by this rule, with no search, as in 'gross = 1.21 * net'")
  .option("--ask", "ask for the answers that settle the rule, one row at a time")
  .option("--out <file>", "write to this file, which may be the table (default: standard output)")
  .option("--formulas", "with --out FILE.xlsx: write the rule as a live formula in each cell")
  .option("--save <model>", "save the rule for pushvm apply and pushvm export")
  .option("--json", "print the rule, its status and the new values as JSON, and not the table");

withPluginFlags(withSearchFlags(command));
withLookupFlag(withTableFlags(withColumnFlags(command, "the one with the gaps"))).action(runFill);
