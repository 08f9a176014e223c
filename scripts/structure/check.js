// Refuses a cycle, or an import against the layers, in the workspace that it is run in.
import { existsSync, readdirSync } from "node:fs";
import { cruise } from "dependency-cruiser";
import extractTSConfig from "dependency-cruiser/config-utl/extract-ts-config";
import { folderCycles } from "./folder-cycles.js";
import { rules } from "./rules.js";

const sources = readdirSync("packages")
  .map((name) => `packages/${name}/src`)
  .filter(existsSync);

const { output } = await cruise(
  sources,
  {
    validate: true,
    ruleSet: { forbidden: rules, options: { tsConfig: { fileName: "tsconfig.json" } } },
    tsPreCompilationDeps: true,
    exclude: "node_modules",
  },
  {},
  { tsConfig: extractTSConfig("tsconfig.json") },
);

const isSource = (path) => sources.some((folder) => path.startsWith(`${folder}/`));
const imports = output.modules
  .flatMap(({ source, dependencies }) =>
    dependencies.map(({ resolved }) => ({ from: source, to: resolved })),
  )
  .filter(({ from, to }) => isSource(from) && isSource(to));

const faults = [
  ...output.summary.violations.map(({ rule, from, to, cycle = [{ name: to }] }) =>
    [`${rule.name}: ${from}`, ...cycle.map(({ name }) => name)].join(" → "),
  ),
  ...folderCycles(imports).map((cycle) =>
    ["cycle between folders:", ...cycle.map(({ from, to }) => `${from} → ${to}`)].join("\n  "),
  ),
];

if (faults.length > 0) {
  console.error(`${faults.join("\n")}\nThe layers are in scripts/structure/layers.js.`);
  process.exitCode = 1;
} else {
  console.log(`All ${imports.length} imports point one way.`);
}
