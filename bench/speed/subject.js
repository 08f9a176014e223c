// What is measured: the built packages, through their public API.
import { createMachine } from "../../packages/core/dist/index.js";
import { text } from "../../packages/text/dist/index.js";
import { vectors } from "../../packages/vector/dist/index.js";

export {
  createMachine,
  defineInstruction,
  definePlugin,
  INTEGER,
} from "../../packages/core/dist/index.js";

export const bundledPlugins = [vectors, text];
export const pluginsWithoutText = [vectors];

/** A function that runs each source `repeats` times on a reset machine, and counts runs and steps. */
export function passOver(sources, repeats, options) {
  const machine = createMachine({ plugins: bundledPlugins, ...options });
  const programs = sources.map((source) => machine.parse(source));
  return () => {
    let steps = 0;
    for (const program of programs) {
      for (let repeat = 0; repeat < repeats; repeat++) {
        machine.reset();
        steps += machine.run(program).steps;
      }
    }
    return { runs: programs.length * repeats, steps };
  };
}

/** Makes whole passes for at least `seconds`. */
export function repeatFor(seconds, pass) {
  const total = { runs: 0, steps: 0, seconds: 0 };
  const start = performance.now();
  do {
    const { runs, steps = 0 } = pass();
    total.runs += runs;
    total.steps += steps;
    total.seconds = (performance.now() - start) / 1000;
  } while (total.seconds < seconds);
  return total;
}
