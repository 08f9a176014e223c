import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readManifest = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Every package of a checkout that is published: its manifest, with its `folder`. */
export const publicPackagesIn = (checkout) =>
  readdirSync(join(checkout, "packages"))
    .map((name) => join(checkout, "packages", name))
    .filter((folder) => existsSync(join(folder, "package.json")))
    .map((folder) => ({ ...readManifest(folder), folder }))
    .filter((manifest) => !manifest.private);

export const publicPackages = publicPackagesIn(root);

/** What users can import from a package, each with its ESM code and declarations. */
export function entryPoints({ name, exports, folder }) {
  return Object.entries(exports)
    .filter(([subpath]) => subpath !== "./package.json")
    .map(([subpath, conditions]) => ({
      specifier: name + subpath.slice(1),
      code: join(folder, conditions.import.default),
      types: join(folder, conditions.import.types),
    }));
}
