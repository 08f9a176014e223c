import type { Plugin } from "@pushvm/core";
import { BUNDLED } from "./bundled.ts";
import type { PluginFlags } from "./flags.ts";

/** The plugins that the flags ask for, bundled ones first. The same flags give the same order. */
export async function loadPlugins({ plugin: named = [], bare }: PluginFlags): Promise<Plugin[]> {
  const plugins = [...BUNDLED]
    .filter(([name]) => !bare || named.includes(name))
    .map(([, plugin]) => plugin);
  for (const specifier of named) {
    if (BUNDLED.has(specifier)) continue;
    const { importPlugin } = await import("./import.ts");
    plugins.push(preferBundled(await importPlugin(specifier)));
  }
  return plugins;
}

const preferred = new Map<Plugin, Plugin>();

/** A plugin may include its own copy of a bundled one, and two copies would claim one stack. */
function preferBundled(plugin: Plugin): Plugin {
  const bundled = [...BUNDLED.values()]
    .flatMap((each) => [each, ...(each.includes ?? [])])
    .find((each) => each.name === plugin?.name && stacksOf(each) === stacksOf(plugin));
  if (bundled || !Array.isArray(plugin?.includes)) return bundled ?? plugin;
  if (!preferred.has(plugin)) {
    // Recorded first, since plugins may include each other.
    const copy = { ...plugin };
    preferred.set(plugin, copy);
    copy.includes = plugin.includes.map(preferBundled);
  }
  return preferred.get(plugin) as Plugin;
}

function stacksOf(plugin: Plugin): string {
  const stacks = [plugin, ...(plugin.includes ?? [])].flatMap((each) => each.stacks ?? []);
  return stacks.map(({ name, id }) => `${name} ${id}`).join();
}
