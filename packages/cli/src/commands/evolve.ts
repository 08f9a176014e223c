import { PosInt } from "@pushvm/refined";
import { Command, Option } from "commander";
import { startingValue, withSearchFlags } from "../evolve/flags.ts";
import { runEvolve } from "../evolve/run.ts";
import { numeric } from "../flags.ts";
import { withPluginFlags } from "../plugins/flags.ts";
import { withColumnFlags, withTableFlags } from "../tables/flags.ts";
import { withLookupFlag } from "../tables/lookups.ts";

export const command: Command = new Command("evolve")
  .description("find a program that reproduces a table of examples")
  .argument("<train>", "CSV, TSV, JSON or JSON Lines, gzipped or not; - for standard input");

withSearchFlags(command)
  .option(
    "--runs <n>",
    "make n searches from seeds derived from --seed, and sum them up",
    numeric(PosInt),
  )
  .option("--checkpoint <file>", "keep the search's state in this file")
  .option("--resume", "go on from the checkpoint, if it exists");

const rule = new Option(
  "--rule <formula>",
  "use this rule, with no search, and fit its unknowns, as in 'y = ?a * exp(-?k * t)'",
);

command
  .optionsGroup("Fits:")
  .addOption(rule.conflicts(["runs", "checkpoint", "resume", "pick", "queue"]))
  .option("--start <name=x>", "a starting value for an unknown (repeatable)", startingValue)
  .option("--sigma <column>", "weigh the rows by the output's standard errors in this column");

withPluginFlags(command)
  .optionsGroup("Results:")
  .option("--test <file>", "score the program on these rows, which the search never sees")
  .option(
    "--pick <nodes>",
    "without an exact rule, take the front's formula of this size",
    numeric(PosInt),
  )
  .option("--out <model>", "save the program for pushvm apply")
  .option("--report <html>", "write a page with the error curve, the program and its failures")
  .option("--json", "print JSON")
  .option("--timings", "add to the JSON where the time went");

withLookupFlag(withTableFlags(withColumnFlags(command, "output…, else the last"))).action(
  runEvolve,
);
