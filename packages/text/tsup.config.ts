import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

export default {
  ...library,
  entry: { index: "src/index.ts", translations: "src/translations/index.ts" },
} satisfies Options;
