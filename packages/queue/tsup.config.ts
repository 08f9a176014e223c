import type { Options } from "tsup";
import { library } from "../../tsup.base.ts";

/** The shims give the CommonJS build its `import.meta.url`. */
export default {
  ...library,
  platform: "node",
  shims: true,
  removeNodeProtocol: false,
} satisfies Options;
