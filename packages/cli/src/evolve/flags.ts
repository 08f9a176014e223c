import type { EvolveOptions } from "@pushvm/evolve";
import { PosDouble, PosInt, PosZInt } from "@pushvm/refined";
import { type Command, InvalidArgumentError, Option } from "commander";
import { assignment, numeric, repeated } from "../flags.ts";
import type { PluginFlags } from "../plugins/flags.ts";
import { URL_HELP } from "../queue/url.ts";
import type { ColumnFlags } from "../tables/flags.ts";
import type { LookupFlags } from "../tables/lookups.ts";
import type { Destinations } from "./destinations.ts";

/** The limit when no flag sets one. Unlike a time, it ends alike on every machine. */
export const DEFAULT_GENERATIONS = 3000;
const MAX_ISLANDS = 1024;
const MAX_EXCEPTIONS_PERCENT = 50;

/** The flags of every command that searches. */
export interface SearchFlags
  extends PluginFlags,
    Pick<
      EvolveOptions,
      "method" | "generations" | "islands" | "tolerance" | "exceptions" | "only" | "without"
    > {
  readonly seed?: string;
  readonly threads?: number;
  readonly time?: number;
  /** With no value, the URL is in the environment. */
  readonly queue?: string | true;
}

export interface EvolveFlags extends SearchFlags, LookupFlags, ColumnFlags, Destinations {
  readonly rule?: string;
  readonly start?: EvolveOptions["start"];
  readonly sigma?: string;
  readonly test?: string;
  readonly runs?: number;
  readonly pick?: number;
  readonly resume?: boolean;
  readonly json?: boolean;
  readonly timings?: boolean;
}

function tolerance(text: string): SearchFlags["tolerance"] {
  const [, digits, percent] =
    /^\s*((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(%?)\s*$/i.exec(text) ?? [];
  const amount = Number(digits);
  if (Number.isFinite(amount)) return percent ? `${amount}%` : amount;
  throw new InvalidArgumentError(
    "It must be an amount from 0, such as 0.5, or a share, such as 2%.",
  );
}

/** Collects `NAME=X`, with or without the name's `?`. */
export function startingValue(text: string, earlier: EvolveFlags["start"]): EvolveFlags["start"] {
  const [name, value] = assignment(text);
  if (value.trim() === "" || !Number.isFinite(Number(value))) {
    throw new InvalidArgumentError("Its value must be a number, as in k=0.3.");
  }
  return { ...earlier, [name.replace(/^\?/, "")]: Number(value) };
}

function exceptions(text: string): SearchFlags["exceptions"] {
  const [, count, share] = /^\s*(?:(\d+)|(\d+\.?\d*|\.\d+)\s*%)\s*$/.exec(text) ?? [];
  if (count !== undefined) return Number(count);
  if (Number(share) <= MAX_EXCEPTIONS_PERCENT) return `${Number(share)}%`;
  throw new InvalidArgumentError(
    `It must be a number of rows, such as 2, or a share up to ${MAX_EXCEPTIONS_PERCENT}%, such as 5%.`,
  );
}

function islands(text: string): number {
  const result = PosInt.parse(text);
  if (result.ok && result.value <= MAX_ISLANDS) return result.value;
  throw new InvalidArgumentError("It must be a whole number from 1 to 1,024.");
}

export function withSearchFlags(command: Command): Command {
  const method = new Option(
    "--method <name>",
    "build expressions, breed programs, or (default) both",
  );
  const queue = new Option("--queue [url]", `send the jobs to workers, through ${URL_HELP}`);
  return command
    .optionsGroup("Search:")
    .option("--seed <text>", "fix the search (default: a fresh seed)")
    .option("--time <seconds>", "stop after this long", numeric(PosDouble))
    .option(
      "--generations <n>",
      `stop at this generation (default: ${DEFAULT_GENERATIONS}, or none with --time)`,
      numeric(PosZInt),
    )
    .option("--tolerance <x>", "how far off a number may be and pass, as in 0.5 or 2%", tolerance)
    .option("--exceptions <n>", "how many rows may break the rule, as in 2 or 5%", exceptions)
    .addOption(method.choices(["auto", "build", "genetic"]))
    .option("--only <pattern>", "use only these instructions (repeatable)", repeated)
    .option("--without <pattern>", "use none of these instructions (repeatable)", repeated)
    .option("--islands <n>", "how many populations breed apart (default: 8)", islands)
    .option(
      "--threads <n>",
      "how many threads to use (default: one a core, up to 8 or the islands)",
      numeric(PosInt),
    )
    .addOption(queue.conflicts("threads"));
}
