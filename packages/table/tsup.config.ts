import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

export default {
  ...library,
  entry: { index: "src/index.ts", workbook: "src/workbook/index.ts" },
  // In CommonJS too, so that both entries have the same TableError.
  splitting: true,
} satisfies Options;
