import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { temporaryFolder } from "../temporary-folder.js";
import { readManifest, root } from "../workspace.js";
import { forRegistry } from "./readme.js";
import { findRepository } from "./repository.js";

/** pnpm turns each `workspace:^` into a range of versions. */
function pnpmPack(cwd, destination) {
  const args = ["pack", "--json", "--pack-destination", destination];
  const pnpm = join(root, "node_modules/.bin/pnpm");
  return JSON.parse(execFileSync(pnpm, args, { cwd, encoding: "utf8" })).filename;
}

/** Packs a built package into `destination`, as it is published, and gives the tarball's path. */
export function pack({ folder }, destination) {
  const scratch = temporaryFolder();
  execFileSync("tar", ["-xzf", basename(pnpmPack(folder, scratch))], { cwd: scratch });
  const unpacked = join(scratch, "package");
  const directory = `packages/${basename(folder)}`;
  const repository = findRepository();

  const readme = join(unpacked, "README.md");
  writeFileSync(readme, forRegistry(readFileSync(readme, "utf8"), directory, repository));
  if (repository) {
    // Trusted publishing refuses a package that names no repository.
    const source = { type: "git", url: `git+${repository.url}.git`, directory };
    const manifest = { ...readManifest(unpacked), repository: source };
    writeFileSync(join(unpacked, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
  }
  mkdirSync(destination, { recursive: true });
  return pnpmPack(unpacked, destination);
}
