import { createMachine, type Machine, type Plugin, type Status } from "@pushvm/core";
import { PosDouble, PosZInt } from "@pushvm/refined";
import type { Command } from "commander";
import { UsageError } from "../errors.ts";
import { assignment, numeric } from "../flags.ts";
import { type PluginFlags, withPluginFlags } from "../plugins/flags.ts";
import { loadPlugins } from "../plugins/load.ts";
import { counted } from "../printable.ts";

export type AnyMachine = Machine<Plugin>;

export interface MachineFlags extends PluginFlags {
  readonly seed?: string;
  readonly maxSteps?: number;
  readonly timeout: number;
  readonly limit?: Readonly<Record<string, number>>;
}

/** The flags of the commands that run a user's own program. */
export function withMachineFlags(command: Command): Command {
  return withPluginFlags(command)
    .option("--seed <text>", "fix every random result (default: a fresh seed)")
    .option("--max-steps <n>", "stop after this many steps (default: 1000000)", numeric(PosZInt))
    .option("--timeout <seconds>", "stop after this long", numeric(PosDouble), PosDouble(30))
    .option(
      "--limit <name=n>",
      "set maxStackDepth, maxMemoryBytes, maxCodePoints or a plugin's limit (repeatable)",
      (text, earlier: MachineFlags["limit"]) => {
        const [name, value] = assignment(text);
        return { ...earlier, [name]: numeric(PosZInt)(value) };
      },
    );
}

export async function machineFor(
  flags: MachineFlags,
  { topLevelPushCode = true } = {},
): Promise<AnyMachine> {
  const { seed, maxSteps, timeout, limit } = flags;
  const plugins = await loadPlugins(flags);
  const limits = { maxSteps, timeoutMs: timeout * 1000, ...limit };
  try {
    return createMachine({ plugins, seed, limits, topLevelPushCode });
  } catch (thrown) {
    throw thrown instanceof RangeError ? new UsageError(thrown.message) : thrown;
  }
}

/** Which limit stopped a run, and how to raise it. */
export function describeLimit(status: Exclude<Status, "done">, { limits }: AnyMachine): string {
  const [value, flag] = {
    "step-limit": [counted(limits.maxSteps, "step"), "--max-steps"],
    "time-limit": [`${limits.timeoutMs / 1000} s`, "--timeout"],
    "stack-limit": [counted(limits.maxStackDepth, "item"), "--limit maxStackDepth=N"],
    "memory-limit": [counted(limits.maxMemoryBytes, "byte"), "--limit maxMemoryBytes=N"],
  }[status];
  return `stopped at the ${status} of ${value}; ${flag} raises it`;
}
