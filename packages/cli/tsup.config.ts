import type { Options } from "tsup";

/** Every entry and chunk lands directly in dist/, so one finds another beside `import.meta.url`. */
export default {
  entry: { main: "src/main.ts" },
  format: "esm",
  target: "node20",
  splitting: true,
  removeNodeProtocol: false,
  clean: true,
} satisfies Options;
