import type { Finding, TableOptions } from "@pushvm/table";
import { type Command, InvalidArgumentError, Option } from "commander";
import { repeated } from "../flags.ts";
import { encodingNamed } from "./code-pages.ts";

/** How the cells of every table on a command line are read. */
export interface TableFlags extends Pick<TableOptions, "escapes" | "decimal"> {
  readonly encoding?: string;
  readonly sheet?: string;
}

/** What the columns of a table to learn from are. */
export interface ColumnFlags {
  readonly input?: readonly string[];
  readonly output?: readonly string[];
  readonly type?: TableOptions["types"];
}

export function withColumnFlags(command: Command, defaultOutput: string): Command {
  return command
    .optionsGroup("Tables:")
    .option("--output <column>", `an output (repeatable; default: ${defaultOutput})`, repeated)
    .option("--input <column>", "an input (repeatable; default: all the others)", repeated)
    .option(
      "--type <column=type>",
      "set a column's type, as in zip=string (repeatable)",
      typeAssignment,
    );
}

export function columnOptions({ input, output, type }: ColumnFlags): TableOptions {
  return { inputs: input, outputs: output, types: type };
}

export function withTableFlags(command: Command): Command {
  return command
    .option(
      "--sheet <name>",
      "a workbook's sheet, by name or number (default: the first that suits)",
    )
    .option("--escapes", "read \\n in a CSV or TSV cell as a line break")
    .addOption(
      new Option("--decimal <mark>", "the decimal mark, where the numbers do not show it").choices([
        "point",
        "comma",
      ]),
    )
    .option("--encoding <name>", "the code page of a table that is not Unicode", encodingName);
}

function encodingName(label: string): string {
  const name = encodingNamed(label);
  if (name) return name;
  throw new InvalidArgumentError("Use a name such as windows-1250, macintosh or shift_jis.");
}

/** Collects `COLUMN=TYPE`. A column's name may hold `=`; a type's may not. */
function typeAssignment(text: string, earlier: TableOptions["types"]): TableOptions["types"] {
  const [, column, type] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!column || !type) throw new InvalidArgumentError("Write it as COLUMN=TYPE.");
  return { ...earlier, [column]: type.trim() };
}

/** A finding's message, and the flag for each of its alternatives. */
export function describeFinding({ message, alternatives }: Finding): string {
  const advice = alternatives.map(({ effect, options }) => {
    const { types = {}, outputs = [], escapes, decimal, sheet } = options;
    const flags = [
      ...Object.entries(types).map(([name, type]) => `--type ${shellWord(`${name}=${type}`)}`),
      ...outputs.map((name) => `--output ${shellWord(name)}`),
      ...(sheet === undefined ? [] : [`--sheet ${shellWord(sheet)}`]),
      ...(escapes ? ["--escapes"] : []),
      ...(decimal ? [`--decimal ${decimal}`] : []),
    ];
    return `\n  To ${effect}, add ${flags.join(" ")}`;
  });
  return message + advice.join("");
}

function shellWord(text: string): string {
  return /^[\w=.-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
