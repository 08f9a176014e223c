// For the workers alone: the page's own thread never loads the machine.
import type { Plugin } from "@pushvm/core";
import { date } from "@pushvm/date";
import { text } from "@pushvm/text";
import { boolVector, floatVector, intVector } from "@pushvm/vector";
import type { PluginName } from "./setup.ts";

const PLUGINS: Record<PluginName, Plugin> = { boolVector, intVector, floatVector, text, date };

export function pluginsNamed(names: readonly PluginName[]): Plugin[] {
  return names.map((name) => PLUGINS[name]);
}
