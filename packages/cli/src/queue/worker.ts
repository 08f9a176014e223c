import { createThread } from "@pushvm/queue";
import { workerData } from "piscina";
import { loadPlugins } from "../plugins/load.ts";

export default createThread(await loadPlugins(workerData));
