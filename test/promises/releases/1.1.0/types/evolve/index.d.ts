import { Example, Field, Dataset, CellFormat, Table, Sheet, StreamOptions, TableStream, TableOptions, Finding as Finding$1 } from '@pushvm/table';
export { Dataset, Example, Field } from '@pushvm/table';
import { Plugin } from '@pushvm/core';
import { Expression } from '@pushvm/expression';

type ErrorFunction = (outputs: readonly unknown[], example: Example) => number;

interface BoundField extends Field {
    readonly binding: string;
}

type Tolerance = number | `${number}%`;

interface Judging {
    readonly error?: ErrorFunction;
    readonly tolerance?: Tolerance;
}

type LimitChanges = Readonly<Record<string, number>>;
interface Model {
    readonly program: string;
    readonly inputs: readonly BoundField[];
    readonly outputs: readonly Field[];
    readonly limits: LimitChanges;
}
interface ScoreOptions extends Judging {
    readonly plugins?: readonly Plugin[];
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
declare function scoreModel(model: Model, rows: readonly Example[], { plugins, ...judging }?: ScoreOptions): Score;

interface Fit {
    readonly output: string;
    readonly r2: number | null;
    readonly rmse: number | null;
    readonly maxError: number | null;
    readonly unanswered: number;
}
declare function measureFit(model: Model, rows: readonly Example[], options?: Pick<ScoreOptions, "plugins">): Fit[];

type Point = readonly [number, number];
interface Axis {
    readonly label: string;
    readonly ticks: readonly [number, number, number];
}
interface Plot {
    readonly title: string;
    readonly x: Axis;
    readonly y: Axis;
    readonly points: readonly Point[];
    readonly line: readonly Point[];
}
declare function plotFit(model: Model, examples: readonly Example[], options?: Pick<ScoreOptions, "plugins">): Plot[];

interface Restriction {
    readonly only?: readonly string[];
    readonly without?: readonly string[];
}

interface ProblemOptions extends ScoreOptions, Restriction {
    readonly limits?: LimitChanges;
    readonly unlabelled?: readonly (readonly unknown[])[];
}

interface Candidate {
    readonly expression: Expression;
    readonly nodes: number;
    readonly error: number;
    readonly bits: number;
}
interface Measurement {
    readonly front: readonly Candidate[];
    readonly chosen: number;
    readonly isNoise: boolean;
    readonly outliers: readonly number[];
    readonly notes: readonly string[];
}

type Dispatch = (job: unknown, signal: AbortSignal) => Promise<unknown>;

interface SchedulingOptions {
    readonly seconds?: number;
    readonly signal?: AbortSignal;
    readonly dispatch?: Dispatch;
    readonly dispatchAfter?: number;
}

interface Standing {
    readonly failed: number;
    readonly error: number;
}

declare const METHODS: readonly ["auto", "build", "genetic"];
type Method = (typeof METHODS)[number];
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
    readonly stage: "build" | "fit" | "breed";
    readonly generations: number;
    readonly executions: number;
    readonly seconds: number;
    readonly program: string;
    readonly error: number;
    readonly passed: number;
    readonly total: number;
    checkpoint(): Checkpoint;
}
interface EvolveOptions extends ProblemOptions, SchedulingOptions {
    readonly seed?: string | number;
    readonly method?: Method;
    readonly generations?: number;
    readonly islands?: number;
    readonly stopAtBestFit?: boolean;
    readonly pick?: number;
    readonly onProgress?: (progress: Progress) => unknown;
    readonly resume?: Checkpoint;
}

interface Contender extends Standing {
    readonly program: string;
}

interface Choice extends Contender {
    readonly method: "build" | "fit" | "genetic";
    readonly expressions: readonly Expression[] | undefined;
    readonly bits: number;
    readonly measurements: readonly (Measurement | undefined)[];
}

interface Rival {
    readonly program: string;
    readonly formula: string | null;
}

interface FrontEntry {
    readonly output: string;
    readonly nodes: number;
    readonly formula: string | null;
    readonly program: string;
    readonly error: number;
    readonly chosen: boolean;
}
interface Outlier {
    readonly row: number;
    readonly output: string;
    readonly actual: unknown;
    readonly expected: unknown;
}

interface Finding {
    readonly solved: boolean;
    readonly model: Model & {
        readonly relies?: readonly string[];
    };
    readonly formula: string | null;
    readonly method: Choice["method"];
    readonly bits: number;
    readonly train: Score;
    readonly doubts: readonly string[];
    readonly rivals: readonly Rival[];
    readonly fit: readonly Fit[];
    readonly front: readonly FrontEntry[];
    readonly outliers: readonly Outlier[];
}

interface Evolution extends Finding {
    readonly ended: "solved" | "generations" | "time" | "aborted" | "fit" | "exhausted";
    readonly seed: string;
    readonly generations: number;
    readonly executions: number;
    readonly history: readonly Milestone[];
    readonly seconds: {
        readonly total: number;
        readonly building: number;
        readonly running: number;
        readonly breeding: number;
    };
    readonly checkpoint: Checkpoint;
}
declare function evolve(dataset: Dataset, options?: EvolveOptions): Promise<Evolution>;

interface Share {
    readonly count: number;
    readonly total: number;
    readonly low: number;
    readonly high: number;
}

type Passes = Pick<Score, "passed" | "total">;
type Result = Omit<Evolution, "checkpoint">;
interface Run extends Pick<Result, "seed" | "solved" | "formula" | "method" | "generations" | "executions"> {
    readonly program: string;
    readonly seconds: number;
    readonly train: Passes;
    readonly test: Passes | null;
}
interface ExperimentOptions extends EvolveOptions {
    readonly runs: number;
    readonly test?: readonly Example[];
    readonly onRun?: (run: Run, index: number, checkpoint: () => Checkpoint) => unknown;
}
interface Experiment {
    readonly seed: string;
    readonly runs: readonly Run[];
    readonly solved: Share;
    readonly passedTest: Share | null;
    readonly medianSeconds: number | null;
    readonly medianExecutions: number | null;
    readonly best: Result;
    readonly checkpoint: Checkpoint;
}
declare function experiment(dataset: Dataset, all: ExperimentOptions): Promise<Experiment>;

interface TrainedColumn {
    readonly name: string;
    readonly format?: CellFormat;
    readonly labels?: readonly unknown[];
    readonly required?: boolean;
}
interface TrainedModel extends Model {
    readonly relies?: readonly string[];
    readonly training?: readonly TrainedColumn[];
}
interface PluginOptions {
    readonly plugins?: readonly Plugin[];
}
declare function withTraining(model: Model, { dataset, formats }: Pick<Table, "dataset" | "formats">, { plugins }?: PluginOptions): TrainedModel;

interface Written {
    readonly program: string;
    readonly formula: string | null;
}
interface Found {
    readonly model: Model;
    readonly formula: string | null;
    readonly rivals: readonly Written[];
}
interface SheetRule {
    readonly model: TrainedModel;
    readonly formula: string | null;
    readonly check?: {
        readonly row: number;
        readonly rival: string;
    };
}
declare function sheetRule(sheet: Sheet, found: Found, options?: PluginOptions): SheetRule;

type ModelStreamOptions = Partial<Pick<StreamOptions, "plugins" | "escapes" | "decimal" | "write">>;
declare function streamModel(model: TrainedModel, options?: ModelStreamOptions): TableStream;

interface FillOptions extends Omit<TableOptions, "like">, Omit<EvolveOptions, "unlabelled"> {
}
interface FilledSheet {
    readonly sheet: Sheet;
    readonly evolution: Evolution;
    readonly rule: SheetRule | null;
    readonly text: string | null;
    readonly warnings: readonly Finding$1[];
}
declare function fillSheet(source: string, options?: FillOptions): Promise<FilledSheet>;

declare function createWorker(dataset: Dataset, options?: ProblemOptions): (job: unknown) => unknown;

export { type Checkpoint, CheckpointError, type Evolution, type EvolveOptions, type Experiment, type ExperimentOptions, type FillOptions, type FilledSheet, type Fit, type Model, type Plot, type Progress, type Run, type Score, type SheetRule, type TrainedModel, applyModel, createWorker, evolve, experiment, fillSheet, measureFit, plotFit, scoreModel, sheetRule, streamModel, withTraining };
