import type { Plugin } from "@pushvm/core";
import { BUNDLED } from "./bundled.ts";
import type { PluginFlags } from "./flags.ts";

/** The plugins that the flags ask for, bundled ones first. The same flags give the same order. */
export async function loadPlugins({ plugin: named = [], bare }: PluginFlags): Promise<Plugin[]> {
  const plugins = [...BUNDLED]
    .filter(([name]) => !bare || named.includes(name))
    .map(([, plugin]) => plugin);
  for (const specifier of new Set(named)) {
    if (BUNDLED.has(specifier)) continue;
    const { importPlugin } = await import("./import.ts");
    plugins.push(await importPlugin(specifier));
  }
  return plugins;
}
