import { F as Field, E as ErrorFunction, a as Example, D as Dataset } from './dataset-B0L0QDIR.js';
import { Plugin } from '@pushvm/core';

interface BoundField extends Field {
    readonly binding: string;
}

type LimitChanges = Readonly<Record<string, number>>;
interface Model {
    readonly program: string;
    readonly inputs: readonly BoundField[];
    readonly outputs: readonly Field[];
    readonly limits: LimitChanges;
}
interface ScoreOptions {
    readonly plugins?: readonly Plugin[];
    readonly error?: ErrorFunction;
}
interface Score {
    readonly passed: number;
    readonly total: number;
    readonly failures: readonly {
        readonly row: number;
        readonly outputs: readonly unknown[];
    }[];
}
declare function applyModel(model: Model, rows: readonly (readonly unknown[])[], { plugins }?: Pick<ScoreOptions, "plugins">): unknown[][];
declare function scoreModel(model: Model, rows: readonly Example[], { plugins, error }?: ScoreOptions): Score;

interface ProblemOptions extends ScoreOptions {
    readonly limits?: LimitChanges;
}


interface Milestone {
    readonly generation: number;
    readonly passed: number;
    readonly error: number;
}

interface Checkpoint {
    readonly seed: string;
    readonly generations: number;
}
declare class CheckpointError extends Error {
    readonly name: string;
}

interface Progress {
    readonly seed: string;
    readonly generations: number;
    readonly executions: number;
    readonly seconds: number;
    readonly program: string;
    readonly error: number;
    readonly passed: number;
    readonly total: number;
    checkpoint(): Checkpoint;
}
interface EvolveOptions extends ProblemOptions {
    readonly seed?: string | number;
    readonly generations?: number;
    readonly seconds?: number;
    readonly signal?: AbortSignal;
    readonly onProgress?: (progress: Progress) => unknown;
    readonly resume?: Checkpoint;
    readonly dispatch?: (job: unknown) => Promise<unknown>;
}

interface Evolution {
    readonly solved: boolean;
    readonly ended: "solved" | "generations" | "time" | "aborted";
    readonly model: Model;
    readonly train: Score;
    readonly seed: string;
    readonly generations: number;
    readonly executions: number;
    readonly history: readonly Milestone[];
    readonly seconds: {
        readonly total: number;
        readonly running: number;
        readonly breeding: number;
    };
    readonly checkpoint: Checkpoint;
}
declare function evolve(dataset: Dataset, options?: EvolveOptions): Promise<Evolution>;

declare function createWorker(dataset: Dataset, options?: ProblemOptions): (job: unknown) => unknown;

export { type Checkpoint, CheckpointError, Dataset, type Evolution, type EvolveOptions, Example, Field, type Model, type Progress, type Score, applyModel, createWorker, evolve, scoreModel };
