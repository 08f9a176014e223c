// Two ways to search one task. Each gives the members of `pushvm evolve --json`, and `seconds`.
import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { MAIN, NO_SOLUTION } from "../cli.js";

/** The whole command, timed by the clock. */
export function byCommand({ train, test }, { modelFile, ...flags }) {
  const given = Object.entries({ ...flags, test, out: modelFile })
    .filter(([, value]) => value !== undefined)
    .flatMap(([name, value]) => [`--${name}`, String(value)]);
  const start = performance.now();
  return new Promise((resolve, reject) => {
    execFile(process.execPath, [MAIN, "evolve", train, "--json", ...given], (failure, out, err) => {
      if (failure && failure.code !== NO_SOLUTION) reject(new Error(err || failure.message));
      else resolve({ ...JSON.parse(out), seconds: (performance.now() - start) / 1000 });
    });
  });
}

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

const load = (name) => import(`../../../packages/${name}/dist/index.js`);

/** The library on this thread, limited and timed by CPU time, which other processes hardly change. */
export async function inProcess(task, { seed, method, time, modelFile }) {
  const [{ evolve, measureFit, scoreModel }, { readTable }, { vectors }, { text }] =
    await Promise.all(["evolve", "table", "vector", "text"].map(load));
  const plugins = [vectors, text];
  const read = (file, like) => readTable(readFileSync(file, "utf8"), { plugins, like }).dataset;
  const train = read(task.train);
  const { rows } = read(task.test, train);
  const start = cpuSeconds();
  const signal = {
    get aborted() {
      return cpuSeconds() - start >= time;
    },
  };
  const { model, ...result } = await evolve(train, { plugins, seed, method, signal });
  const seconds = cpuSeconds() - start;
  const stored = { format: "pushvm-model", version: 1, plugins: plugins.map(({ name }) => name) };
  if (modelFile) writeFileSync(modelFile, JSON.stringify({ ...stored, ...model }));
  return {
    ...result,
    program: model.program,
    test: scoreModel(model, rows, { plugins }),
    fit: measureFit(model, rows, { plugins }).map((test) => ({ test })),
    seconds,
  };
}
