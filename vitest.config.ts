import { fileURLToPath } from "node:url";
import { configDefaults, defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

const tests = (ending: string) => [`packages/*/test/**/*${ending}`, `test/**/*${ending}`];
/** Long searches and outside programs. `--mode slow` runs these alone. */
const SLOW = ".slow.test.ts";
/** These need no fresh process for each file, and loading and warming one is much of their time. */
const WARM = "packages/{evolve,expression,table,date}/test/**/*.test.ts";

const skipped = [...configDefaults.exclude, ...tests(SLOW)];
const QUICK = [
  { name: "warm", include: [WARM], exclude: skipped, isolate: false },
  {
    name: "fresh",
    include: tests(".test.ts"),
    exclude: [...skipped, WARM],
    typecheck: {
      enabled: true,
      include: ["packages/*/test/**/*.test-d.ts"],
      tsconfig: "tsconfig.type-tests.json",
    },
  },
];

export default defineConfig(({ mode }) => ({
  // Tests import a sibling's source, so they need no rebuild after an edit.
  resolve: {
    alias: [
      { find: /^@pushvm\/([a-z]+)(\/[a-z]+)?$/, replacement: `${packages}/$1/src$2/index.ts` },
    ],
  },
  test: {
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    setupFiles: ["test/seed.ts"],
    testTimeout: mode === "slow" ? 600_000 : 120_000,
    hookTimeout: 120_000,
    ...(mode === "slow"
      ? { include: tests(SLOW) }
      : { projects: QUICK.map((test) => ({ extends: true as const, test })) }),
  },
}));
