export { type Checkpoint, CheckpointError } from "./checkpoint.ts";
export type { Dataset, Example, Field } from "./data/dataset.ts";
export { applyModel, type Model, type Score, scoreModel } from "./data/model.ts";
export { type Evolution, evolve } from "./evolve.ts";
export type { EvolveOptions, Progress } from "./options.ts";
export { createWorker } from "./worker.ts";
