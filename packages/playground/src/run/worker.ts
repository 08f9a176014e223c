import {
  createMachine,
  type InstructionInfo,
  type Machine,
  type Plugin,
  PushSyntaxError,
  type SyntaxProblem,
} from "@pushvm/core";
import { expose } from "comlink";
import { pluginsNamed } from "../plugins.ts";
import type { PluginName, Setup } from "../setup.ts";
import { type Frame, Timeline } from "./timeline.ts";

export interface MachineWorker {
  instructions(plugins: readonly PluginName[]): readonly InstructionInfo[];
  format(setup: Setup): string;
  /** Starts a new timeline, unless the program has problems. */
  load(setup: Setup): readonly SyntaxProblem[];
  seek(target: number, marked: boolean): Frame | number;
  frame(): Frame;
}

let timeline: Timeline | undefined;

function loaded(): Timeline {
  if (!timeline) throw new Error("No program is loaded");
  return timeline;
}

function machineWith(plugins: readonly PluginName[]): Machine<Plugin> {
  return createMachine({ plugins: pluginsNamed(plugins) });
}

expose({
  instructions: (plugins) => machineWith(plugins).instructions,
  format: ({ program, plugins }) => machineWith(plugins).format(program),
  load(setup) {
    timeline = undefined;
    try {
      timeline = new Timeline(setup);
      return [];
    } catch (thrown) {
      if (thrown instanceof PushSyntaxError) return thrown.problems;
      throw thrown;
    }
  },
  seek: (target, marked) => loaded().seek(target, marked),
  frame: () => loaded().frame(),
} satisfies MachineWorker);
