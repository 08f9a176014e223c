import { Command } from "commander";
import { EXIT, UsageError } from "../errors.ts";
import { STDIN } from "../files/read.ts";
import { assignment, repeated } from "../flags.ts";
import { warnOfLookAlikes } from "../machine/look-alikes.ts";
import {
  type AnyMachine,
  describeLimit,
  type MachineFlags,
  machineFor,
  withMachineFlags,
} from "../machine/machine.ts";
import { compile, readSource, type Source } from "../machine/source.ts";
import { stackRows, table } from "../machine/stacks.ts";
import { note, print } from "../output.ts";
import { counted, printable } from "../printable.ts";
import { defineInput, pushInput } from "../run/inputs.ts";
import { printJson } from "../run/json.ts";
import { runTraced } from "../run/trace.ts";

interface RunFlags extends MachineFlags {
  readonly eval?: readonly string[];
  readonly push?: readonly string[];
  readonly define?: readonly [name: string, literal: string][];
  readonly trace?: boolean;
  readonly json?: boolean;
}

export const command: Command = withMachineFlags(
  new Command("run")
    .description("run a program and show its stacks, top first")
    .argument("[file]", "the program, or - for standard input")
    .option("-e, --eval <text>", "run this text instead of a file", repeated)
    .option("--push <literal>", "push an input before the run (repeatable)", repeated)
    .option(
      "--define <name=literal>",
      "bind a name before the run (repeatable)",
      (text, earlier: RunFlags["define"] = []) => [...earlier, assignment(text)],
    ),
)
  .option("--trace", "show each step on standard error")
  .option("--json", "print JSON")
  .action(run);

async function run(file: string | undefined, flags: RunFlags): Promise<void> {
  const machine = await machineFor(flags);
  for (const literal of flags.push ?? []) pushInput(machine, literal);
  for (const [name, literal] of flags.define ?? []) defineInput(machine, name, literal);
  const source = await sourceFrom(file, flags.eval);
  machine.load(compile(machine, "parse", source));
  await warnOfLookAlikes(machine, source);
  const opening = topOfCode(machine);

  const result = flags.trace ? await runTraced(machine) : machine.resume();
  const { status, steps } = result;
  if (status !== "done") process.exitCode = EXIT.unfinished;
  if (flags.json) await printJson(machine, result);
  else {
    const summary = `${status} after ${counted(steps, "step")}, seed ${printable(machine.seed)}`;
    const isProgramOnCode = machine.size("CODE") === 1 && topOfCode(machine) === opening;
    await print(`${table(stackRows(machine, { isProgramOnCode }))}\n\n${summary}`);
  }
  if (status !== "done") await note(describeLimit(status, machine));
}

function topOfCode(machine: AnyMachine): string | undefined {
  return machine.print("CODE", 0, 1000);
}

async function sourceFrom(file: string | undefined, lines?: readonly string[]): Promise<Source> {
  if (lines && file !== undefined) throw new UsageError("give a file or -e, not both");
  if (lines) return { name: "<eval>", text: lines.join("\n") };
  if (file === undefined && process.stdin.isTTY) {
    throw new UsageError("give a program: a file, -e TEXT, or - for standard input");
  }
  return readSource(file ?? STDIN);
}
