import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const tests = (ending: string) => [`packages/*/test/**/*${ending}`, `test/**/*${ending}`];
/** Long searches and outside programs. `--mode slow` runs these alone. */
const SLOW = ".slow.test.ts";

export default defineConfig(({ mode }) => ({
  // Tests import a sibling's source, so they need no rebuild after an edit.
  resolve: {
    alias: [
      { find: /^@pushvm\/([a-z]+)(\/[a-z]+)?$/, replacement: `${packages}/$1/src$2/index.ts` },
    ],
  },
  test: {
    include: tests(mode === "slow" ? SLOW : ".test.ts"),
    exclude: [...configDefaults.exclude, ...(mode === "slow" ? [] : tests(SLOW))],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    setupFiles: ["test/seed.ts"],
    testTimeout: mode === "slow" ? 600_000 : 120_000,
    hookTimeout: 120_000,
    typecheck: {
      enabled: mode !== "slow",
      include: ["packages/*/test/**/*.test-d.ts"],
      tsconfig: "tsconfig.type-tests.json",
    },
  },
}));
