import { createWorker } from "@pushvm/evolve";
import { workerData } from "piscina";
import { loadPlugins } from "../plugins/load.ts";
import { pluginsNamed } from "../stored/envelope.ts";
import type { WorkerSetup } from "./threads.ts";

const { dataset, pluginFlags, pluginNames, options }: WorkerSetup = workerData;
const plugins = pluginsNamed(pluginNames, await loadPlugins(pluginFlags), "a thread");

export default createWorker(dataset, { ...options, plugins });
