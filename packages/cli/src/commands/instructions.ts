import { createMachine, findInstructions } from "@pushvm/core";
import { Command } from "commander";
import { describeInstructions } from "../instruction-help.ts";
import { print } from "../output.ts";
import { type PluginFlags, withPluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";

export const command: Command = withPluginFlags(
  new Command("instructions")
    .description("list the instructions")
    .argument("[pattern]", "part of a name, in any case; * and ? are wildcards")
    .option("--json", "print JSON"),
).action(listInstructions);

async function listInstructions(
  pattern: string | undefined,
  flags: PluginFlags & { json?: boolean },
): Promise<void> {
  const machine = createMachine({ plugins: await loadPlugins(flags) });
  const found = findInstructions(machine.instructions, pattern ?? "");
  if (flags.json) {
    return print(JSON.stringify(found, ["name", "plugin", "takes", "gives", "doc"]));
  }
  if (found.length === 0) throw new Error(`no instruction matches ${pattern}`);
  return print(describeInstructions(found));
}
