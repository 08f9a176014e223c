import type { Options } from "tsup";

/** How every library is built: ESM and CommonJS, each with its types. */
export const library: Options = {
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  // `npm run typecheck` checks the source, which would be most of the work here.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
};
