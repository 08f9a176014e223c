// Packs every public package into tarballs/.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pack } from "./packing/tarball.js";
import { publicPackages, root } from "./workspace.js";

const destination = join(root, "tarballs");
rmSync(destination, { recursive: true, force: true });
for (const manifest of publicPackages) console.log(pack(manifest, destination));
