import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

export default {
  ...library,
  entry: { index: "src/index.ts", table: "src/table/index.ts" },
} satisfies Options;
