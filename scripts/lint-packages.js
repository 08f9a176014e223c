// Runs publint and arethetypeswrong on the tarball of every public package.
import { spawnSync } from "node:child_process";
import { pack } from "./packing/tarball.js";
import { temporaryFolder } from "./temporary-folder.js";
import { entryPoints, publicPackages } from "./workspace.js";

function check(tool, ...args) {
  const { status, error } = spawnSync(tool, args, { stdio: "inherit" });
  if (error) throw error;
  if (status !== 0) process.exitCode = 1;
}

for (const manifest of publicPackages) {
  const tarball = pack(manifest, temporaryFolder());
  check("publint", "run", "--strict", tarball);
  if (entryPoints(manifest).length > 0)
    check("attw", tarball, "--format=ascii", "--exclude-entrypoints=package.json");
}
