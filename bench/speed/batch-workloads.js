// Programs with inputs for any number of cases.
import { readFileSync } from "node:fs";
import {
  bundledPlugins,
  createMachine,
  createRandom,
  defineInstruction,
  definePlugin,
  INTEGER,
} from "./subject.js";

const integer = (min, max) => ["INTEGER", (random) => min + random.below(max - min + 1)];
const float = ["FLOAT", (random) => 4 * random.float() - 2];
const listOf = (random, min, max, element) =>
  Array.from({ length: min + random.below(max - min + 1) }, element);
const vector = ["INTVECTOR", (random) => listOf(random, 0, 20, () => random.below(100) - 50)];
const word = (random) => listOf(random, 1, 8, () => "etaoinshr"[random.below(9)]).join("");
const sentence = ["STRING", (random) => listOf(random, 1, 5, () => word(random)).join(" ")];

/** It does not say that it is pure, so its cases must run one by one, and be kept whole. */
const stranger = definePlugin({
  name: "stranger",
  instructions: [
    defineInstruction({
      name: "INTEGER.TWICE",
      doc: "Doubles.",
      example: "1 INTEGER.TWICE",
      takes: [INTEGER],
      gives: [INTEGER],
      run: (a) => (2 * a) | 0,
    }),
  ],
});

const small = integer(-10, 10);
const vectorOf = ([stack, make]) => [
  `${stack === "FLOAT" ? stack : "INT"}VECTOR`,
  (random) => listOf(random, 0, 20, () => make(random)),
];

export const programsIn = (file) => readFileSync(file, "utf8").trim().split("\n");
export const bundledPrograms = (name) =>
  programsIn(new URL(`../programs/${name}.push`, import.meta.url));

/** For each: its programs, the stack whose top is read, and a maker of each input. */
export const batchWorkloads = {
  cases: {
    sources: bundledPrograms("cases"),
    reads: "INTEGER",
    inputs: { A: small, B: small, C: small, X: float, Y: float },
  },
  "vector-cases": {
    sources: bundledPrograms("vector-cases"),
    reads: "INTEGER",
    inputs: { A: small, X: float, U: vectorOf(small), V: vectorOf(small), W: vectorOf(float) },
  },
  formula: {
    sources: ["( X Y FLOAT.* X FLOAT.SIN FLOAT.+ Y FLOAT.DUP FLOAT.* FLOAT.INC FLOAT./ )"],
    reads: "FLOAT",
    inputs: { X: float, Y: float },
  },
  branches: {
    sources: [
      `( A B INTEGER.< EXEC.IF ( A A INTEGER.* ) ( B A INTEGER.- )
        A C INTEGER.< EXEC.IF ( C INTEGER.+ B INTEGER.* ) ( B INTEGER.MAX )
        B C INTEGER.< EXEC.IF ( A INTEGER.- ) ( C INTEGER.* ) A INTEGER.+ C INTEGER.MIN )`,
    ],
    reads: "INTEGER",
    inputs: { A: small, B: small, C: small },
  },
  "counted-loop": {
    sources: ["( 0 1 N EXEC.DO*RANGE ( INTEGER.DUP INTEGER.* INTEGER.+ ) )"],
    reads: "INTEGER",
    inputs: { N: integer(1, 100) },
  },
  collatz: {
    sources: [
      `( 0 N INTEGER.DUP 1 INTEGER.> EXEC.WHILE (
        INTEGER.DUP 2 INTEGER.ISMULTIPLE EXEC.IF ( 2 INTEGER./ ) ( 3 INTEGER.* INTEGER.INC )
        INTEGER.SWAP INTEGER.INC INTEGER.SWAP INTEGER.DUP 1 INTEGER.> ) INTEGER.POP )`,
    ],
    reads: "INTEGER",
    inputs: { N: integer(1, 10_000) },
  },
  "even-loop": {
    sources: [
      `( N 50 EXEC.DO*TIMES (
        INTEGER.DUP 2 INTEGER.ISMULTIPLE EXEC.IF ( 2 INTEGER./ ) ( 3 INTEGER.* INTEGER.INC ) ) )`,
    ],
    reads: "INTEGER",
    inputs: { N: integer(1, 10_000) },
  },
  "vector-loop": {
    sources: ["( 0 V INTVECTOR.LOOP ( 2 INTEGER.% INTEGER.+ ) )"],
    reads: "INTEGER",
    inputs: { V: vector },
  },
  "new-vectors": {
    sources: ["( V V INTVECTOR.MULTIPLY INTVECTOR.REVERSE N INTVECTOR.APPEND )"],
    reads: "INTVECTOR",
    inputs: { V: vector, N: small },
  },
  "late-vector": {
    sources: [
      `( ${"A B INTEGER.+ A INTEGER.* B INTEGER.- ".repeat(3)} 2 INTVECTOR.ONES
        ${"3 INTEGER.+ INTEGER.DUP INTEGER.* ".repeat(25)} )`,
    ],
    reads: "INTEGER",
    inputs: { A: small, B: small },
  },
  text: {
    sources: ['( S STRING.REVERSE " " STRING.CONCAT S N STRING.TAKE STRING.CONCAT )'],
    reads: "STRING",
    inputs: { S: sentence, N: integer(0, 10) },
  },
  "text-loop": {
    sources: ["( 0 S STRING.LOOP ( 'e' CHAR.= EXEC.WHEN INTEGER.INC ) )"],
    reads: "INTEGER",
    inputs: { S: sentence },
  },
  "other-plugin": {
    sources: ["( A B INTEGER.+ INTEGER.TWICE A INTEGER.* B INTEGER.TWICE INTEGER.MAX )"],
    reads: "INTEGER",
    inputs: { A: small, B: small },
    plugins: [stranger],
  },
};

/**
 * Two functions that each make a pass over a workload's programs on `count` cases. `sources` may
 * stand in for the programs, and `options` go to the machine.
 */
export function passesOver(
  name,
  count,
  { sources = batchWorkloads[name].sources, ...options } = {},
) {
  const { reads, inputs: makers, plugins = [] } = batchWorkloads[name];
  const machine = createMachine({
    plugins: [...bundledPlugins, ...plugins],
    limits: { maxSteps: 10_000 },
    ...options,
  });
  const programs = sources.map((source) => machine.parse(source));
  const random = createRandom(name);
  const inputs = Object.entries(makers).map(([name, [stack, make]]) => ({
    name,
    stack,
    values: Array.from({ length: count }, () => make(random)),
  }));
  const batch = machine.batch(Object.fromEntries(inputs.map((input) => [input.name, input])));
  const runs = programs.length * count;
  return {
    batch() {
      let answers = 0;
      for (const program of programs) {
        const tops = batch.run(program).tops(reads);
        for (let row = 0; row < count; row++) if (tops[row] !== undefined) answers++;
      }
      return { runs, answers };
    },
    loop() {
      let answers = 0;
      for (const program of programs) {
        for (let row = 0; row < count; row++) {
          machine.reset();
          for (const { name, stack, values } of inputs) machine.define(name, stack, values[row]);
          machine.run(program);
          if (machine.peek(reads) !== undefined) answers++;
        }
      }
      return { runs, answers };
    },
  };
}

function literalOf(stack, value) {
  if (!Array.isArray(value)) return value.toFixed(stack === "FLOAT" ? 2 : 0);
  const prefix = stack.replace("VECTOR", "");
  return `${prefix}[${value.map((element) => literalOf(prefix, element))}]`;
}

/** The programs with a literal in place of each name, for an interpreter that is to bind nothing. */
export function withLiterals(name) {
  const { sources, inputs } = batchWorkloads[name];
  const random = createRandom(name);
  return sources.map((source) => {
    const literals = new Map(
      Object.entries(inputs).map(([input, [stack, make]]) => [
        input,
        literalOf(stack, make(random)),
      ]),
    );
    return source.replace(/\S+/g, (word) => literals.get(word) ?? word);
  });
}
