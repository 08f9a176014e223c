import { createHash } from "node:crypto";
import { createMachine, type Plugin } from "@pushvm/core";
import type { createWorker, Dataset } from "@pushvm/evolve";
import { checkLength, MAX_SETUP_LENGTH } from "../bounds.ts";
import { decode, encode } from "./codec.ts";

/** What `evolve` and its workers must agree on. An `error` function is code, which never travels. */
export type SearchOptions = Omit<NonNullable<Parameters<typeof createWorker>[1]>, "error">;

interface Setup {
  readonly dataset: Dataset;
  readonly options: SearchOptions;
  readonly plugins: readonly { readonly name: string; readonly digest: string }[];
}

/** A plugin has no version, so what it declares stands for one. */
function digestOf(plugin: Plugin): string {
  const { instructions, limits } = createMachine({ plugins: [plugin] });
  return createHash("sha256")
    .update(JSON.stringify([instructions, limits]))
    .digest("hex");
}

export function writeSetup(dataset: Dataset, { plugins = [], ...options }: SearchOptions): string {
  const named = plugins.map((plugin) => ({ name: plugin.name, digest: digestOf(plugin) }));
  const text = encode({ dataset, options, plugins: named } satisfies Setup);
  checkLength("The dataset", Buffer.byteLength(text), MAX_SETUP_LENGTH);
  return text;
}

/** The arguments for `createWorker`. Plugins are only ever picked from those that are `loaded`. */
export function readSetup(
  text: string,
  loaded: readonly Plugin[],
): Parameters<typeof createWorker> {
  const { dataset, options, plugins: named } = decode(text) as Setup;
  if (!Array.isArray(named)) throw new TypeError("its setup is malformed");
  const plugins = named.map(({ name, digest }) => {
    const plugin = loaded.findLast((each) => each.name === name);
    if (!plugin) {
      throw new Error(`it needs the plugin "${name}", which the worker was not started with`);
    }
    if (digestOf(plugin) === digest) return plugin;
    throw new Error(`it needs another version of the plugin "${name}"`);
  });
  const allowed = new Map(Object.entries(createMachine({ plugins }).limits));
  for (const [name, value] of Object.entries(options?.limits ?? {})) {
    const max = allowed.get(name) ?? 0;
    if (!(value <= max)) throw new RangeError(`its ${name} is ${value}, and the most is ${max}`);
  }
  return [dataset, { ...options, plugins, error: undefined }];
}
