// Run after a change to one of the folders that sources.js lists.
import { writeFileSync } from "node:fs";
import { HELPER_FOLDERS, helperModule, ROOT } from "./sources.js";

for (const [folder, file] of Object.entries(HELPER_FOLDERS)) {
  writeFileSync(new URL(file, ROOT), helperModule(folder));
}
