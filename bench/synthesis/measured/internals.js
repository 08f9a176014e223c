// Parts of the search that the package does not export, bundled from its source.
import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const folder = new URL("../../../packages/evolve/", import.meta.url);
const cache = new URL("node_modules/.cache/", folder);
const bundle = new URL("regression.mjs", cache);

mkdirSync(cache, { recursive: true });
await build({
  stdin: {
    resolveDir: fileURLToPath(new URL("src", folder)),
    contents: `
      export { compile, formulaOf, languageOf } from "@pushvm/expression";
      export { Meter } from "./data/meter.ts";
      export { VARIATIONS } from "./regression/explore/variations.ts";
      export { PLACINGS } from "./regression/growth/places.ts";
      export { SEEDINGS } from "./regression/seeds/seedings.ts";
      export { MOVES } from "./strategies/measured/formulas/extend.ts";
      export { numbers } from "./strategies/formula/index.ts";
      export { measure } from "./strategies/measured/measure.ts";`,
  },
  bundle: true,
  format: "esm",
  packages: "external",
  tsconfigRaw: {},
  outfile: fileURLToPath(bundle),
});

export const internals = await import(bundle);
