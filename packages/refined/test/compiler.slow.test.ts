// Runs the compiler itself, to check what it says and to hold its verdict to the run-time one.

import { fileURLToPath } from "node:url";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { baseOf, edges, family, numbers } from "./family.ts";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url)).replaceAll("\\", "/");

/** For each line, the reason in its error, the whole error if it has no reason, or `undefined`. */
function compile(lines) {
  const file = path("example.ts");
  const options = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2022.d.ts"],
    types: [],
    paths: { "@pushvm/refined": [path("../src/index.ts")] },
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? lines.join("\n") : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const reasons = lines.map(() => undefined);
  for (const { start, messageText } of ts.getPreEmitDiagnostics(program, source)) {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    const { line } = source.getLineAndCharacterOfPosition(start);
    reasons[line] = /\{ error: "(.*?)"; \}/.exec(message)?.[1] ?? message;
  }
  return reasons;
}

const compileCalls = (calls) =>
  compile(['import * as r from "@pushvm/refined";', ...calls.map((call) => `r.${call};`)]).slice(1);

test("the compiler's message says why", () => {
  const cases = {
    "PosZInt(42)": undefined,
    "PosZInt(-1)": "PosZInt must be at least 0, got -1",
    "PosZInt(1.5)": "PosZInt must be an integer, got 1.5",
    "PosZInt(1e-7)": "PosZInt must be an integer, got 1e-7",
    "PosZInt(2147483648)": "PosZInt must be at most 2147483647, got 2147483648",
    "PosZInt(1e21)": "PosZInt must be at most 2147483647, got 1e+21",
    "PosZInt(Date.now())": "PosZInt() takes a literal; use PosZInt.from() for other values",
    "PosZInt(r.NegInt(-1))": "PosZInt() takes a literal; use PosZInt.from() for other values",
    "PosZInt(Date.now() ? 1 : -1)": "PosZInt must be at least 0, got -1",
    "PosDouble(0)": "PosDouble must be above 0, got 0",
    "NegLong(0n)": "NegLong must be below 0, got 0",
    "NonZeroInt(-0)": "NonZeroInt must be other than 0, got 0",
    "PosFloat(1e39)": "PosFloat must be exact in 32 bits, got 1e+39",
  };
  expect(compileCalls(Object.keys(cases))).toEqual(Object.values(cases));
});

const toLiteral = (x) => (typeof x === "bigint" ? `${x}n` : String(x).replace("Infinity", "1e999"));

test("a literal compiles exactly when it is valid, but for the digits of a Float", () => {
  const values = [...edges, ...fc.sample(numbers, 60)].filter((x) => !Number.isNaN(x));
  const cases = family.flatMap(({ name, width, admits }) =>
    values
      .filter((x) => typeof x === baseOf(width))
      .map((x) => {
        const inFloatRange = () => Math.abs(x) >= 2 ** -149 && Math.abs(x) <= 3.4028234663852886e38;
        const compiles = admits(width.endsWith("Float") && inFloatRange() ? Math.fround(x) : x);
        return { name, call: `${name}(${toLiteral(x)})`, compiles };
      }),
  );
  const reasons = compileCalls(cases.map(({ call }) => call));
  const wrong = cases.filter(({ name, compiles }, i) =>
    compiles ? reasons[i] !== undefined : !reasons[i]?.startsWith(`${name} must be`),
  );
  expect(wrong).toEqual([]);
});

test("a user's bounds are compared as numbers, however they are printed", () => {
  const doubles = fc.oneof(
    fc.double({ noNaN: true }),
    fc.integer({ min: -2000, max: 2000 }).map((x) => x / 8),
    fc
      .tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: -12, max: 24 }))
      .map(([digits, power]) => Number(`${digits}e${power}`)),
  );
  const pairs = fc
    .sample(fc.tuple(doubles, doubles), 150)
    .flatMap(([a, b]) => [b, a, a * (1 + 2 ** -52), a * 1.1, a * 10].map((x) => [a, x]));
  const reasons = compileCalls(
    pairs.map(([min, x]) => `refine("X", r.float64, ${toLiteral(min)}, Infinity)(${toLiteral(x)})`),
  );
  expect(pairs.filter(([min, x], i) => x >= min !== (reasons[i] === undefined))).toEqual([]);
});
