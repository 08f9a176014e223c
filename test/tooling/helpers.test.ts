import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { HELPER_FOLDERS, helperModule, ROOT } from "../../scripts/helpers/sources.js";

test.each(Object.entries(HELPER_FOLDERS))("the helpers of %s are up to date", (folder, file) => {
  const advice = "Run node scripts/helpers/write.js";
  expect(readFileSync(new URL(file, ROOT), "utf8"), advice).toBe(helperModule(folder));
});
