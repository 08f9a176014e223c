// Does one scenario's fixed work, and prints two CPU times: the whole, with V8's compiling, and that of
// the last fifth of each program's runs, by when V8 should have settled.
import { readFileSync } from "node:fs";
import { createMachine, defineInstruction, definePlugin, INTEGER } from "@pushvm/core";
import { vectors } from "@pushvm/vector";

const sourceOf = (name) => readFileSync(`bench/programs/${name}.push`, "utf8");
const population = sourceOf("population")
  .split("\n")
  .filter((line) => line.startsWith("("));

function cpuTimeOf(action) {
  const before = process.cpuUsage();
  action();
  const { user, system } = process.cpuUsage(before);
  return user + system;
}

let settled = 0;

function work(machine, programs, millionSteps) {
  const take = (share) => {
    for (let steps = 0; steps < share * millionSteps * 1e6; ) {
      for (const program of programs) {
        machine.reset();
        steps += machine.run(program).steps;
      }
    }
  };
  take(0.8);
  settled += cpuTimeOf(() => take(0.2));
}

const machineWith = (maxSteps, ...plugins) =>
  createMachine({ plugins: [vectors, ...plugins], limits: { maxSteps }, seed: 1 });

function short(millions) {
  const machine = machineWith(1000);
  work(
    machine,
    population.map((source) => machine.parse(source)),
    millions,
  );
}

/** From its text each time, so that the loop never gets hot and stays in the interpreter. */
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
  "long runs"() {
    for (const name of ["count-loop", "y-loop", "recursion"]) long(name, 30);
  },
  "long, then short"() {
    long("y-loop", 20);
    long("count-loop", 5);
    short(15);
  },
  "second dialect"() {
    for (const name of ["a", "b", "c"]) long("y-loop", 20, definePlugin({ name }));
  },
  "large plugin"() {
    const instructions = Array.from({ length: 1000 }, adder);
    long("y-loop", 20, definePlugin({ name: "large", instructions }));
  },
};

const whole = cpuTimeOf(SCENARIOS[process.argv[2]]);
console.log(JSON.stringify({ whole, settled }));
