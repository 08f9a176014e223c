import type { Finding, TableOptions } from "@pushvm/table";
import { type Command, InvalidArgumentError, Option } from "commander";

/** How the cells of every table on a command line are read. */
export interface TableFlags extends Pick<TableOptions, "escapes" | "decimal"> {
  readonly encoding?: string;
}

export function withTableFlags(command: Command): Command {
  return command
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
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError("Use a name such as windows-1250, macintosh or shift_jis.");
  }
}

/** Collects `COLUMN=TYPE`. A column's name may hold `=`; a type's may not. */
export function typeAssignment(
  text: string,
  earlier: TableOptions["types"],
): TableOptions["types"] {
  const [, column, type] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!column || !type) throw new InvalidArgumentError("Write it as COLUMN=TYPE.");
  return { ...earlier, [column]: type.trim() };
}

/** A finding's message, and the flag for each of its alternatives. */
export function describeFinding({ message, alternatives }: Finding): string {
  const advice = alternatives.map(({ effect, options: { types = {}, escapes, decimal } }) => {
    const flags = [
      ...Object.entries(types).map(([name, type]) => `--type ${shellWord(`${name}=${type}`)}`),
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
