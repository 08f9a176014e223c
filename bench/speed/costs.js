// What single things cost, each as a ratio taken in this one process. See docs/performance.md.
import { GCProfiler, getHeapStatistics } from "node:v8";
import { figure, hardware, median, printTable } from "../report.js";
import { bundledPrograms } from "./batch-workloads.js";
import {
  bundledPlugins,
  createMachine,
  defineInstruction,
  definePlugin,
  INTEGER,
  passOver,
  repeatFor,
} from "./subject.js";

const ROUNDS = 15;
const sourceOf = (name) => bundledPrograms(name)[0];
const running = (source, maxSteps, options) =>
  passOver([source], 1, { limits: { maxSteps }, ...options });
const once = (action) => () => {
  action();
  return { runs: 1, steps: 0 };
};

/** Parsed anew for each run, which is too short for its loop to be compiled. */
function interpreted(source, maxSteps, plugins = bundledPlugins) {
  const machine = createMachine({ plugins, limits: { maxSteps } });
  return once(() => {
    machine.reset();
    machine.run(source);
  });
}

/** The median, over rounds that take turns, of one run's time in `first` over that in `second`. */
function timeRatio(first, second) {
  const time = (pass, seconds) => {
    const total = repeatFor(seconds, pass);
    return total.seconds / total.runs;
  };
  for (const pass of [first, second]) time(pass, 0.5);
  return median(Array.from({ length: ROUNDS }, () => time(first, 0.02) / time(second, 0.02)));
}

function shortRun() {
  const steps = 100_000;
  const short = passOver(["( 1 2 )"], 10_000, { limits: { maxSteps: steps } });
  const ratio = timeRatio(short, interpreted(sourceOf("y-loop"), steps)) * steps;
  return ["`reset` and a three-step run, in interpreted steps of `y-loop`", figure(ratio)];
}

function pluginInstruction() {
  const plus = defineInstruction({
    name: "INTEGER.PLUS",
    doc: "The same as `INTEGER.+`.",
    example: "1 2 INTEGER.PLUS",
    takes: [INTEGER, INTEGER],
    gives: [INTEGER],
    run: (a, b) => (a + b) | 0,
  });
  const plugins = [...bundledPlugins, definePlugin({ name: "plus", instructions: [plus] })];
  const [own, builtIn] = ["PLUS", "+"].map((name) =>
    interpreted(`0 EXEC.Y ( ${`3 INTEGER.${name} `.repeat(8)})`, 100_000, plugins),
  );
  return ["A plugin's instruction ÷ the same built-in one", figure(timeRatio(own, builtIn))];
}

/** Two lengths of run, so that what a run allocates once cancels out. `count-loop` is made to last. */
function allocation(name) {
  const bytesOf = (maxSteps) => {
    const pass = running(sourceOf(name).replace(" 20000 ", " 9999999 "), maxSteps);
    repeatFor(0.7, pass);
    const profiler = new GCProfiler();
    const before = getHeapStatistics().used_heap_size;
    profiler.start();
    pass();
    const collections = profiler.stop().statistics;
    const used = (when) => when.heapStatistics.usedHeapSize;
    const freed = collections.reduce(
      (sum, each) => sum + used(each.beforeGC) - used(each.afterGC),
      0,
    );
    return getHeapStatistics().used_heap_size - before + freed;
  };
  const perStep = (bytesOf(4_000_000) - bytesOf(2_000_000)) / 2_000_000;
  return [`Bytes allocated a step in \`${name}\``, Math.max(perStep, 0).toFixed(2)];
}

function growth() {
  const parser = createMachine({ plugins: bundledPlugins });
  const looping = (source) => running(source, 100_000_000);
  const kinds = {
    steps: (scale) => running(sourceOf("y-loop"), 100_000 * scale),
    "vector length": (scale) =>
      running(sourceOf("float-vector-4096").replace("4096", 4096 * scale), 2000),
    "source size": (scale) => {
      const source = sourceOf("population").slice(0, 20_000).replace(/\n.*$/, "\n").repeat(scale);
      return once(() => {
        parser.reset();
        parser.run(source);
      });
    },
    "`APPEND`s": (scale) =>
      looping(`INTVECTOR.EMPTY ${10_000 * scale} EXEC.DO*COUNT INTVECTOR.APPEND`),
    "`SET`s and length": (scale) =>
      looping(
        `${10_000 * scale} INTEGER.DUP INTVECTOR.ZEROS EXEC.DO*COUNT ( INTEGER.DUP INTVECTOR.SET )`,
      ),
  };
  return Object.entries(kinds).map(([kind, at]) => [
    `Time for ten times the ${kind}`,
    figure(timeRatio(at(10), at(1))),
  ]);
}

/** A pass of a loop around one instruction, beside a copy of one vector's bytes. */
function kernel([type, bytesEach, body]) {
  const [length, passes] = [4096, 200];
  const bytes = length * bytesEach;
  const memory = new Uint8Array(2 * bytes);
  const copies = once(() => {
    for (let pass = 0; pass < passes; pass++) memory.copyWithin(bytes, 0, bytes);
  });
  const setUp = `${length} ${type}.ONES ${length} ${type}.ONES`;
  const loop = running(
    `${setUp} ${passes} EXEC.DO*TIMES ( ${body.replaceAll("V.", `${type}.`)} )`,
    1e6,
  );
  return [`\`${type}\``, `\`${body}\``, figure(timeRatio(loop, copies))];
}

console.log(`Medians of ${ROUNDS} rounds on ${hardware}.\n`);
printTable(
  ["Measure", "Result"],
  [
    shortRun(),
    pluginInstruction(),
    ...["y-loop", "count-loop", "float-vector-16"].map(allocation),
    ...growth(),
  ],
);
printTable(
  ["Stack", "Loop body", "Time ÷ copying one vector"],
  [
    ["FLOATVECTOR", 8, "1 V.YANKDUP V.MULTIPLY"],
    ["FLOATVECTOR", 8, "-1.0 V.*SCALAR"],
    ["FLOATVECTOR", 8, "V.SUM FLOAT.POP"],
    ["FLOATVECTOR", 8, "V.POP 4096 V.ONES"],
    ["INTVECTOR", 4, "1 V.YANKDUP V.ADD"],
    ["INTVECTOR", 4, "V.SUM INTEGER.POP"],
    ["INTVECTOR", 4, "V.DUP 7 V.CONTAINS BOOLEAN.POP"],
    ["BOOLVECTOR", 1, "1 V.YANKDUP V.BOTH"],
    ["BOOLVECTOR", 1, "V.COUNT INTEGER.POP"],
  ].map(kernel),
);
