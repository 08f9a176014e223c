// Publishes each version that the registry lacks. Further arguments, such as --dry-run, go to npm.
import { execFileSync, spawnSync } from "node:child_process";
import { findRepository } from "./packing/repository.js";
import { pack } from "./packing/tarball.js";
import { PACKAGE_LAYERS } from "./structure/layers.js";
import { temporaryFolder } from "./temporary-folder.js";
import { publicPackages } from "./workspace.js";

function isPublished({ name, version }) {
  const { stdout } = spawnSync("npm", ["view", name, "versions", "--json"], { encoding: "utf8" });
  const answer = JSON.parse(stdout);
  if (answer.error && answer.error.code !== "E404") throw new Error(answer.error.summary);
  return [answer].flat().includes(version);
}

if (!findRepository()) {
  throw new Error("The READMEs link to the repository, so `origin` must be its address on GitHub.");
}

// From the bottom up, so that no package appears before one that it needs.
for (const name of PACKAGE_LAYERS.flat()) {
  const manifest = publicPackages.find((each) => each.name === `@pushvm/${name}`);
  if (!manifest || isPublished(manifest)) continue;
  const args = ["publish", pack(manifest, temporaryFolder()), "--access=public"];
  execFileSync("npm", [...args, ...process.argv.slice(2)], { stdio: "inherit" });
}
