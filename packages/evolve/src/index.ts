export { type Checkpoint, CheckpointError } from "./checkpoint.ts";
export type { Dataset, Example, Field } from "./dataset.ts";
export { type Evolution, evolve } from "./evolve.ts";
export { applyModel, type Model, type Score, scoreModel } from "./model.ts";
export type { EvolveOptions, Progress } from "./options.ts";
export { createWorker } from "./worker.ts";
