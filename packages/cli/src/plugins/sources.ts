import { relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { BUNDLED } from "./bundled.ts";
import type { PluginFlags } from "./flags.ts";
import { importPlugin, isPackage, locate } from "./import.ts";

/** How a module in `folder` imports each plugin that the flags name, by the plugin's name. */
export async function pluginSources(
  { plugin: named = [] }: PluginFlags,
  folder: string,
): Promise<Record<string, { from: string }>> {
  const sources = [];
  for (const specifier of named.filter((each) => !BUNDLED.has(each))) {
    const steps = relative(folder, fileURLToPath(locate(specifier))).split(sep);
    const path = steps.map((step) => step.replace(/[%#?\\]/g, encodeURIComponent)).join("/");
    const from = isPackage(specifier) ? specifier : steps[0] === ".." ? path : `./${path}`;
    sources.push([(await importPlugin(specifier)).name, { from }]);
  }
  return Object.fromEntries(sources);
}
