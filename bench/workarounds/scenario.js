// Does one scenario's fixed work, and prints the CPU time that it took, V8's compiling included.
import { readFileSync } from "node:fs";
import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import { vectors } from "@pushvm/vector";

const sourceOf = (name) => readFileSync(`bench/programs/${name}.push`, "utf8");
const population = sourceOf("population")
  .split("\n")
  .filter((line) => line.startsWith("("));

function work(machine, sources, millionSteps) {
  const programs = sources.map((source) => machine.parse(source));
  for (let steps = 0; steps < millionSteps * 1e6; ) {
    for (const program of programs) {
      machine.reset();
      steps += machine.run(program).steps;
    }
  }
}

const machineWith = (maxSteps, ...plugins) =>
  createMachine({ plugins: [vectors, ...plugins], limits: { maxSteps }, seed: 1 });
const short = (millions) => work(machineWith(1000), population, millions);
const long = (name, millions, ...plugins) =>
  work(machineWith(100_000, ...plugins), [sourceOf(name)], millions);

const adder = (_, addend) =>
  defineInstruction({
    name: `INTEGER.PLUS${addend}`,
    doc: "Adds a constant.",
    example: `1 INTEGER.PLUS${addend}`,
    takes: [INTEGER],
    gives: [INTEGER],
    run: (value) => value + addend,
  });

// Each new program brings instructions that V8 has not seen run, and so a deoptimisation.
const SCENARIOS = {
  "short runs": () => short(20),
  "long runs"() {
    for (const name of ["y-loop", "count-loop", "recursion"]) long(name, 50);
  },
  "mixed runs"() {
    long("y-loop", 30);
    short(5);
    long("count-loop", 50);
    long("int-vector-16", 5);
    long("y-loop", 50);
  },
  "second dialect"() {
    for (const name of ["a", "b", "c"]) long("y-loop", 40, definePlugin({ name }));
  },
  "large plugin"() {
    const instructions = Array.from({ length: 1000 }, adder);
    long("y-loop", 50, definePlugin({ name: "large", instructions }));
  },
};

const before = process.cpuUsage();
SCENARIOS[process.argv[2]]();
const { user, system } = process.cpuUsage(before);
console.log(user + system);
