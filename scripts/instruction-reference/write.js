// Rewrites docs/instructions.md. It bundles the packages' sources, so an edit needs no rebuild.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "../workspace.js";

const [bundle] = buildSync({
  entryPoints: [join(root, "scripts/instruction-reference/page.js")],
  tsconfig: join(root, "tsconfig.json"),
  bundle: true,
  format: "esm",
  write: false,
}).outputFiles;
const { page } = await import(`data:text/javascript,${encodeURIComponent(bundle.text)}`);
writeFileSync(join(root, "docs/instructions.md"), page());
