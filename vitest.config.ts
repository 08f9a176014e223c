import { configDefaults, defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { nativeSource, SIBLING, SIBLING_SOURCE } from "./test/native-source.ts";

const tests = (ending: string) => [`packages/*/test/**/*${ending}`, `test/**/*${ending}`];
/** Long searches, outside programs and the compiler. `--mode slow` runs these alone. */
const SLOW = tests(".slow.test.ts");
/** These watch a process warm up and its heap grow, so each file needs a new one. */
const FRESH = ["packages/{core,vector}/test/**/*.test.ts", "test/batch.test.ts"];
/** It has Vitest load the source twice. */
const RELOADING = "packages/vector/test/other-copy.test.ts";

// Node reads these certificates each time that it starts, and the tests start it hundreds of times.
delete process.env.NODE_EXTRA_CA_CERTS;

const besides = (...others: string[]) => [...configDefaults.exclude, ...SLOW, ...others];
const QUICK: TestProjectInlineConfiguration[] = [
  {
    plugins: [nativeSource],
    test: { name: "warm", include: tests(".test.ts"), exclude: besides(...FRESH), isolate: false },
  },
  { plugins: [nativeSource], test: { name: "fresh", include: FRESH, exclude: besides(RELOADING) } },
  {
    resolve: { alias: [{ find: SIBLING, replacement: SIBLING_SOURCE }] },
    test: {
      name: "reloading",
      include: [RELOADING],
      typecheck: {
        enabled: true,
        include: ["packages/*/test/**/*.test-d.ts"],
        tsconfig: "tsconfig.type-tests.json",
      },
    },
  },
];

export default defineConfig(({ mode }) => ({
  plugins: mode === "slow" ? [nativeSource] : [],
  test: {
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    // A search makes much short-lived garbage, and no core is spare to collect it.
    execArgv: ["--min-semi-space-size=32", "--max-semi-space-size=32", "--single-threaded-gc"],
    setupFiles: ["test/seed.ts"],
    testTimeout: mode === "slow" ? 600_000 : 120_000,
    hookTimeout: 120_000,
    ...(mode === "slow"
      ? { include: SLOW }
      : { projects: QUICK.map((project) => ({ extends: true as const, ...project })) }),
  },
}));
