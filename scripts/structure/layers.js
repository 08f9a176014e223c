/** From low to high. A package imports only from the rows before its own. */
export const PACKAGE_LAYERS = [
  ["nonempty", "refined"],
  ["core"],
  ["vector", "text", "date", "expression", "table"],
  ["evolve"],
  ["queue", "playground"],
  ["cli"],
];

/** The folders of core/src, from low to high. Its root files are above them all. */
export const CORE_LAYERS = [
  "plugin",
  "code",
  "stacks",
  "dialect",
  "syntax",
  "engine",
  "instructions",
  "dispatch",
  "traces",
  "compiler",
  "batch",
];

/** The folders of evolve/src, likewise. */
export const EVOLVE_LAYERS = [
  "data",
  "price",
  "bank",
  "regression",
  "law",
  "decisions",
  "strategies",
  "breed",
  "verdict",
  "sheet",
  "schedule",
];

/** A strategy imports no other. These files of evolve/src/strategies put them together. */
export const STRATEGY_LISTS = ["index", "part"];

/** These work with any plugin, so they know of none. */
export const PLUGIN_BLIND = ["evolve", "queue"];
export const PLUGINS = ["vector", "text", "date"];

/** The rest run unchanged in a browser. */
export const NODE_PACKAGES = ["cli", "queue"];
