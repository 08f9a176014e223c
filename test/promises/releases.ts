import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Build } from "../../scripts/release-record/build.js";
import { root } from "../../scripts/workspace.js";

export const today = new Build(root);

/** What scripts/release-record/write.js has recorded. */
export const releases = readdirSync(join(import.meta.dirname, "releases")).map((name) => {
  const folder = join(import.meta.dirname, "releases", name);
  const json = (path) => JSON.parse(readFileSync(join(folder, path), "utf8"));
  return { name, folder, json };
});
