export type { Dataset, Example, Field } from "./data/dataset.ts";
export { type Fit, measureFit } from "./data/fit.ts";
export { applyModel, type Model, type Score, scoreModel } from "./data/model.ts";
export { type Evolution, evolve } from "./evolve.ts";
export { type Experiment, type ExperimentOptions, experiment, type Run } from "./experiment.ts";
export { createWorker } from "./jobs/worker.ts";
export type { EvolveOptions, Progress } from "./options.ts";
export { type Checkpoint, CheckpointError } from "./turns/checkpoint.ts";
