import { cp } from "node:fs/promises";
import type { Options } from "tsup";

/** Every entry and chunk lands directly in dist/, so one finds another beside `import.meta.url`. */
export default {
  entry: {
    main: "src/bin/main.ts",
    worker: "src/evolve/worker.ts",
    "queue-worker": "src/queue/worker.ts",
  },
  format: "esm",
  target: "node20",
  splitting: true,
  removeNodeProtocol: false,
  clean: true,
  // The playground's package is private, so the command carries its page.
  onSuccess: () => cp("../playground/dist", "dist/playground", { recursive: true }),
} satisfies Options;
