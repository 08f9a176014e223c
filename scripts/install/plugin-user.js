import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { root } from "../workspace.js";
import { Project } from "./project.js";
import { tarballsFor } from "./tarballs.js";

/** A project with its own core, and the example plugin as a file and a package of each kind. */
export function pluginUser() {
  const project = new Project().install(...tarballsFor("@pushvm/core"));
  const esm = readFileSync(join(root, "examples/complex.js"), "utf8");
  const commonjs = transformSync(esm, { format: "cjs" }).code;
  project.write("complex.mjs", esm);
  project.write("complex.cjs", commonjs);
  for (const [name, condition, file, source] of [
    ["complex-esm", "import", "./index.mjs", esm],
    ["complex-commonjs", "require", "./index.cjs", commonjs],
  ]) {
    const manifest = { name, exports: { [condition]: file } };
    project.write(join("node_modules", name, "package.json"), JSON.stringify(manifest));
    project.write(join("node_modules", name, file), source);
  }
  return project;
}
