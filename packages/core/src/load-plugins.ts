import { Dialect } from "./dialect/dialect.ts";
import { stackInstructions } from "./instructions/every-stack.ts";
import { loopStarter } from "./instructions/loops.ts";
import { push3 } from "./instructions/push3.ts";
import type { Plugin } from "./plugin/plugin.ts";
import { validatePlugin } from "./plugin/validate.ts";

/** A tree of plugin lists. Machines with the same list share a dialect, and so its compiled code. */
interface Branch {
  dialect?: Dialect;
  readonly next: WeakMap<Plugin, Branch>;
}

const root: Branch = { next: new WeakMap() };

export function loadPlugins(plugins: readonly Plugin[]): Dialect {
  if (!Array.isArray(plugins)) throw new TypeError("plugins must be an array of plugins");
  let branch = root;
  for (const plugin of plugins) {
    let next = branch.next.get(plugin);
    if (!next) {
      validatePlugin(plugin);
      next = { next: new WeakMap() };
      branch.next.set(plugin, next);
    }
    branch = next;
  }
  branch.dialect ??= new Dialect([push3, ...withIncluded(plugins)], stackInstructions, loopStarter);
  return branch.dialect;
}

function withIncluded(plugins: readonly Plugin[]): Set<Plugin> {
  const all = new Set<Plugin>();
  const add = (plugin: Plugin): void => {
    if (all.has(plugin)) return;
    all.add(plugin);
    for (const included of plugin.includes ?? []) {
      validatePlugin(included);
      add(included);
    }
  };
  plugins.forEach(add);
  return all;
}
