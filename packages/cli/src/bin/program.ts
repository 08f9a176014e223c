import { Command, CommanderError, type OutputConfiguration } from "commander";
import { version } from "../../package.json";
import { EXIT, withoutPasswords } from "../errors.ts";

/** In the order of the help page. Start-up pays only for the command that runs. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  run: () => import("../commands/run.ts"),
  instructions: () => import("../commands/instructions.ts"),
  evolve: () => import("../commands/evolve.ts"),
  fill: () => import("../commands/fill.ts"),
  apply: () => import("../commands/apply.ts"),
  export: () => import("../commands/export.ts"),
  worker: () => import("../commands/worker.ts"),
  repl: () => import("../commands/repl.ts"),
  fmt: () => import("../commands/fmt.ts"),
  playground: () => import("../commands/playground.ts"),
};

const OUTPUT: OutputConfiguration = { outputError: (text, write) => write(withoutPasswords(text)) };

export async function runProgram(args: readonly string[]): Promise<void> {
  const program = new Command("pushvm")
    .description("Runs, formats and evolves programs in the Push3 language.")
    .version(version)
    .enablePositionalOptions()
    .configureOutput(OUTPUT)
    .exitOverride();
  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === args[0]);
  for (const [name, load] of named.length > 0 ? named : all) {
    const { command } = await load();
    command.configureOutput(OUTPUT);
    program.addCommand(command.exitOverride().showHelpAfterError(`See pushvm ${name} --help.`));
  }
  try {
    await program.showHelpAfterError("See pushvm --help.").parseAsync(args, { from: "user" });
  } catch (thrown) {
    if (!(thrown instanceof CommanderError)) throw thrown;
    // Commander has printed its message.
    if (thrown.exitCode !== 0) process.exitCode = EXIT.badUsage;
  }
}
