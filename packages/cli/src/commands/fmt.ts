import { createMachine } from "@pushvm/core";
import { Command, Option } from "commander";
import { EXIT, report, UsageError } from "../errors.ts";
import { encode } from "../files/decode.ts";
import { STDIN } from "../files/read.ts";
import { writeAtomically } from "../files/write.ts";
import type { AnyMachine } from "../machine/machine.ts";
import { compile, readSource } from "../machine/source.ts";
import { print, write } from "../output.ts";
import { type PluginFlags, withPluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";
import { printable } from "../printable.ts";

interface FormatFlags extends PluginFlags {
  readonly write?: boolean;
  readonly check?: boolean;
}

export const command: Command = withPluginFlags(
  new Command("fmt")
    .description("print programs in the standard layout")
    .argument("[files...]", "the programs, or - for standard input")
    .option("--write", "rewrite the files instead")
    .addOption(
      new Option("--check", "list the files that would change, and fail if any").conflicts("write"),
    ),
).action(formatAll);

async function formatAll(files: readonly string[], flags: FormatFlags): Promise<void> {
  const paths = files.length > 0 ? files : [STDIN];
  if (files.length === 0 && process.stdin.isTTY) {
    throw new UsageError("give the files to format, or - for standard input");
  }
  if (flags.write && paths.includes(STDIN)) {
    throw new UsageError("--write needs files; it cannot rewrite standard input");
  }
  const machine = createMachine({ plugins: await loadPlugins(flags) });
  for (const path of paths) {
    try {
      await formatFile(machine, path, flags);
    } catch (thrown) {
      process.exitCode = report(thrown);
    }
  }
}

async function formatFile(machine: AnyMachine, path: string, flags: FormatFlags): Promise<void> {
  const source = await readSource(path);
  const text = compile(machine, "format", source);
  if (!flags.write && !flags.check) await write(process.stdout, text);
  else if (text === source.text) return;
  else if (flags.write) writeAtomically(path, encode({ ...source, text }));
  else {
    process.exitCode = EXIT.badInput;
    await print(printable(source.name));
  }
}
