// What is measured: the built packages, through their public API. PUSHVM_CHECKOUT names another checkout's.
import { fileURLToPath, pathToFileURL } from "node:url";

const checkout = process.env.PUSHVM_CHECKOUT ?? fileURLToPath(new URL("../..", import.meta.url));
export const load = (name) =>
  import(pathToFileURL(`${checkout}/packages/${name}/dist/index.js`).href);

export const { createMachine, createRandom, defineInstruction, definePlugin, INTEGER } =
  await load("core");
const { text } = await load("text");
const { vectors } = await load("vector");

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
