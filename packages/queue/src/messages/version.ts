import { createRequire } from "node:module";

/** Node 20 and 24 round some powers differently, which is enough to send a search another way. */
export const NODE: string = `Node ${Number.parseInt(process.versions.node, 10)}`;

/** The packages whose code decides a job's outcome, as installed: "queue 1.0.0, evolve 1.1.0, …". */
export function installedVersion(): string {
  const ours = createRequire(import.meta.url);
  const evolves = createRequire(ours.resolve("@pushvm/evolve/package.json"));
  return Object.entries({ queue: ours, evolve: ours, expression: evolves, core: evolves })
    .map(([name, load]) => `${name} ${load(`@pushvm/${name}/package.json`).version}`)
    .join(", ");
}
