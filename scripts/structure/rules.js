// The rules about single imports, in dependency-cruiser's terms.
import {
  CORE_LAYERS,
  EVOLVE_LAYERS,
  NODE_PACKAGES,
  PACKAGE_LAYERS,
  PLUGIN_BLIND,
  PLUGINS,
  STRATEGY_LISTS,
} from "./layers.js";

const inPackages = (names) => `^packages/(${names.join("|")})/`;
const STRATEGIES = "^packages/evolve/src/strategies/";

const packageLayers = PACKAGE_LAYERS.map((layer, index) => ({
  name: "against the packages' layers",
  from: { path: inPackages(layer) },
  to: {
    path: "^packages/",
    pathNot: inPackages(["$1", ...PACKAGE_LAYERS.slice(0, index).flat()]),
  },
}));

function folderLayers(name, layers) {
  const source = `^packages/${name}/src/`;
  const inFolders = (folders) => `${source}(${folders.join("|")})/`;
  return [
    ...layers.map((layer, index) => ({
      name: `against ${name}'s layers`,
      from: { path: inFolders([layer]) },
      to: { path: source, pathNot: inFolders(layers.slice(0, index + 1)) },
    })),
    {
      name: `to a folder in none of ${name}'s layers`,
      from: {},
      to: { path: `${source}[^/]+/`, pathNot: inFolders(layers) },
    },
  ];
}

export const rules = [
  { name: "cycle between files", from: {}, to: { circular: true } },
  ...packageLayers,
  ...folderLayers("core", CORE_LAYERS),
  ...folderLayers("evolve", EVOLVE_LAYERS),
  {
    name: "one strategy imports another",
    from: {
      path: `${STRATEGIES}([^/.]+)`,
      pathNot: `${STRATEGIES}(${STRATEGY_LISTS.join("|")})[.]ts$`,
    },
    to: { path: STRATEGIES, pathNot: `${STRATEGIES}$1[/.]` },
  },
  {
    name: "its package is in no layer",
    from: { path: "^packages/", pathNot: inPackages(PACKAGE_LAYERS.flat()) },
    to: {},
  },
  {
    name: "names a plugin",
    from: { path: inPackages(PLUGIN_BLIND) },
    to: { path: inPackages(PLUGINS) },
  },
  {
    name: "reaches into another package",
    from: { path: "^packages/([^/]+)/" },
    to: { path: "^packages/", pathNot: "^packages/$1/", dependencyTypesNot: ["aliased"] },
  },
  {
    name: "needs Node",
    from: { path: "^packages/", pathNot: inPackages(NODE_PACKAGES) },
    to: { dependencyTypes: ["core"] },
  },
].map((rule) => ({ ...rule, severity: "error" }));
