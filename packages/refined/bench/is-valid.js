// Times `isValid` beside a hand-written check, Zod and Valibot, and prints a Markdown table.
// Exits with 1 if `isValid` takes more than 1.5 times as long as the hand-written check.

import { cpus } from "node:os";
import * as v from "valibot";
import { z } from "zod";
import * as refined from "./dist/index.js";

const TARGET_RATIO = 1.5;
const INPUTS = 4096;
const ROUNDS = 15;
const SAMPLE_MS = 10;

const INT_MAX = 2147483647;
const LONG_MAX = 9223372036854775807n;
const isFloat = (x) => Math.fround(x) === x;

const cases = {
  PosZInt: {
    companion: refined.PosZInt,
    valid: (i) => i * 7919,
    invalid: [-1, 1.5, INT_MAX + 1, Number.NaN, "1", null],
    byHand: (x) => typeof x === "number" && (x | 0) === x && x >= 0,
    zod: z.int32().min(0),
    valibot: v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(INT_MAX)),
  },
  NonZeroInt: {
    companion: refined.NonZeroInt,
    valid: (i) => i * 7918 - 1000001,
    invalid: [0, 1.5, INT_MAX + 1, Number.NaN, "1", null],
    byHand: (x) => typeof x === "number" && (x | 0) === x && x !== 0,
    zod: z.int32().refine((x) => x !== 0),
    valibot: v.pipe(
      v.number(),
      v.integer(),
      v.minValue(-INT_MAX - 1),
      v.maxValue(INT_MAX),
      v.notValue(0),
    ),
  },
  PosLong: {
    companion: refined.PosLong,
    valid: (i) => BigInt(i + 1) * 1000000000039n,
    invalid: [0n, -1n, LONG_MAX + 1n, 1, "1", null],
    byHand: (x) => typeof x === "bigint" && x > 0n && x <= LONG_MAX,
    zod: z.int64().positive(),
    valibot: v.pipe(v.bigint(), v.minValue(1n), v.maxValue(LONG_MAX)),
  },
  PosFloat: {
    companion: refined.PosFloat,
    valid: (i) => i + 0.25,
    invalid: [0, -1.5, 0.1, Number.NaN, "1", null],
    byHand: (x) => typeof x === "number" && x > 0 && Math.fround(x) === x,
    zod: z.number().positive().refine(isFloat),
    valibot: v.pipe(v.number(), v.gtValue(0), v.check(isFloat)),
  },
  PosFiniteDouble: {
    companion: refined.PosFiniteDouble,
    valid: (i) => i + 0.1,
    invalid: [0, -1.5, Infinity, Number.NaN, "1", null],
    byHand: (x) => typeof x === "number" && x > 0 && x < Infinity,
    zod: z.number().positive(),
    valibot: v.pipe(v.number(), v.finite(), v.gtValue(0)),
  },
};

/** Companions share code, so use them all first: the engine must not get to assume there is one. */
function useEveryCompanion() {
  const values = Object.values(cases).flatMap(({ valid, invalid }) => [valid(1), ...invalid]);
  for (let round = 0; round < 1000; round++) {
    for (const companion of Object.values(refined))
      values.forEach((x) => void companion.isValid?.(x));
  }
}

/** Compiles a loop for each check, as a shared loop would stop the engine inlining any of them. */
function makeCounter(label, call, subject) {
  const source = `return function count(inputs) { // ${label}
    let accepted = 0;
    for (let i = 0; i < inputs.length; i++) { const x = inputs[i]; if (${call}) accepted++; }
    return accepted;
  }`;
  return new Function("subject", "is", source)(subject, v.is);
}

/** Nanoseconds a check for each counter: the median of rounds in which they take turns. */
function measure(counters, inputs, expected) {
  const time = (count, passes) => {
    const start = performance.now();
    for (let pass = 0; pass < passes; pass++) {
      if (count(inputs) !== expected) throw new Error(`Expected ${expected} from ${count}`);
    }
    return performance.now() - start;
  };
  const runs = counters.map((count) => {
    let passes = 1;
    while (time(count, passes) < SAMPLE_MS || time(count, passes) < SAMPLE_MS) passes *= 2;
    return { count, passes, samples: [] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { count, passes, samples } of runs) {
      samples.push((time(count, passes) * 1e6) / (passes * inputs.length));
    }
  }
  return runs.map(({ samples }) => samples.sort((a, b) => a - b)[ROUNDS >> 1]);
}

useEveryCompanion();
console.log(`Node ${process.versions.node}, ${cpus()[0]?.model}\n`);
console.log("| Type | Inputs | By hand | `isValid` | Zod | Valibot |\n|---|---|--:|--:|--:|--:|");
for (const [name, { companion, valid, invalid, byHand, zod, valibot }] of Object.entries(cases)) {
  const allValid = Array.from({ length: INPUTS }, (_, i) => valid(i));
  const halfValid = allValid.map((x, i) => (i % 2 ? invalid[(i >> 1) % invalid.length] : x));
  // Invalid values come first, so that every check has met them, as the companions have. V8
  // compares bigints faster in code that has never seen one beyond 64 bits.
  for (const [mix, inputs, expected] of [
    ["half valid", halfValid, INPUTS / 2],
    ["all valid", allValid, INPUTS],
  ]) {
    const label = `${name}, ${mix}`;
    const counters = [
      makeCounter(label, "subject(x)", byHand),
      makeCounter(label, "subject.isValid(x)", companion),
      makeCounter(label, "subject.safeParse(x).success", zod),
      makeCounter(label, "is(subject, x)", valibot),
    ];
    const [base, ...others] = measure(counters, inputs, expected);
    const ratios = others.map((ns) => ns / base);
    const cells = ratios.map((ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`);
    console.log(`| \`${name}\` | ${mix} | ${base.toFixed(1)} ns | ${cells.join(" | ")} |`);
    if (ratios[0] > TARGET_RATIO) process.exitCode = 1;
  }
}
