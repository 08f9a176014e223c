// The rules about single imports, in dependency-cruiser's terms.
import { CORE_LAYERS, NODE_PACKAGES, PACKAGE_LAYERS, PLUGIN_BLIND, PLUGINS } from "./layers.js";

const inPackages = (names) => `^packages/(${names.join("|")})/`;
const inCore = (folders) => `^packages/core/src/(${folders.join("|")})/`;

const packageLayers = PACKAGE_LAYERS.map((layer, index) => ({
  name: "against the packages' layers",
  from: { path: inPackages(layer) },
  to: {
    path: "^packages/",
    pathNot: inPackages(["$1", ...PACKAGE_LAYERS.slice(0, index).flat()]),
  },
}));

const coreLayers = CORE_LAYERS.map((layer, index) => ({
  name: "against core's layers",
  from: { path: inCore([layer]) },
  to: { path: "^packages/core/src/", pathNot: inCore(CORE_LAYERS.slice(0, index + 1)) },
}));

export const rules = [
  { name: "cycle between files", from: {}, to: { circular: true } },
  ...packageLayers,
  ...coreLayers,
  {
    name: "its package is in no layer",
    from: { path: "^packages/", pathNot: inPackages(PACKAGE_LAYERS.flat()) },
    to: {},
  },
  {
    name: "to a folder in none of core's layers",
    from: {},
    to: { path: "^packages/core/src/[^/]+/", pathNot: inCore(CORE_LAYERS) },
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
