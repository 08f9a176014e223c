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

/** The built packages, and the plugins that the command bundles. */
export async function libraries() {
  const load = (name) => import(`../../../packages/${name}/dist/index.js`);
  const all = Object.assign(
    {},
    ...(await Promise.all(["evolve", "table", "vector", "text", "date"].map(load))),
  );
  return { ...all, plugins: [all.vectors, all.text, all.date] };
}

/** The library on this thread, limited and timed by CPU time, which other processes hardly change. */
export async function evolveFor(time, dataset, options) {
  const { evolve, plugins } = await libraries();
  const start = cpuSeconds();
  const signal = {
    get aborted() {
      return cpuSeconds() - start >= time;
    },
  };
  const result = await evolve(dataset, { plugins, signal, ...options });
  return { ...result, seconds: cpuSeconds() - start };
}

export async function readTask(task) {
  const { readTable, plugins } = await libraries();
  const read = (file, like) => readTable(readFileSync(file, "utf8"), { plugins, like }).dataset;
  const train = read(task.train);
  return { train, test: read(task.test, train).rows };
}

export async function inProcess(task, { seed, method, time, modelFile }) {
  const { measureFit, scoreModel, plugins } = await libraries();
  const { train, test } = await readTask(task);
  const { model, ...result } = await evolveFor(time, train, { seed, method });
  const stored = { format: "pushvm-model", version: 1, plugins: plugins.map(({ name }) => name) };
  if (modelFile) writeFileSync(modelFile, JSON.stringify({ ...stored, ...model }));
  return {
    ...result,
    program: model.program,
    test: scoreModel(model, test, { plugins }),
    fit: measureFit(model, test, { plugins }).map((each) => ({ test: each })),
  };
}
