import { Dialect } from "./dialect/dialect.ts";
import { stackInstructions } from "./instructions/every-stack.ts";
import { functionOf } from "./instructions/function-of.ts";
import { push3 } from "./instructions/push3.ts";
import { areCopies } from "./plugin/copies.ts";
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
  branch.dialect ??= new Dialect({ push3, stackInstructions, functionOf }, withIncluded(plugins));
  return branch.dialect;
}

/** Each plugin once, ahead of those that it includes. Of a package's copies, the first counts. */
function withIncluded(plugins: readonly Plugin[]): Plugin[] {
  const seen = new Set<Plugin>();
  const loaded: Plugin[] = [];
  const add = (plugin: Plugin): void => {
    if (seen.has(plugin)) return;
    seen.add(plugin);
    const namesake = loaded.find(({ name }) => name === plugin.name);
    if (!namesake || !areCopies(namesake, plugin)) loaded.push(plugin);
    for (const included of plugin.includes ?? []) {
      validatePlugin(included);
      add(included);
    }
  };
  plugins.forEach(add);
  return loaded;
}
