export { type Checkpoint, CheckpointError } from "./checkpoint.ts";
export type { Dataset, Example, Field } from "./dataset.ts";
export { type Evolution, type EvolveOptions, evolve, type Progress } from "./evolve.ts";
export { applyModel, type Model, type Score, scoreModel } from "./model.ts";
export { createWorker } from "./worker.ts";
