import { createWorker, Dataset } from '@pushvm/evolve';
import { Plugin } from '@pushvm/core';

type SearchOptions = Omit<NonNullable<Parameters<typeof createWorker>[1]>, "error">;

interface QueueOptions extends SearchOptions {
    readonly onNotice?: (message: string) => void;
}
interface Queue {
    readonly server: string;
    readonly dispatch: (job: unknown, signal: AbortSignal) => Promise<unknown>;
    close(): Promise<void>;
}
declare function openQueue(url: string, dataset: Dataset, { onNotice, ...options }?: QueueOptions): Promise<Queue>;

declare function createThread(plugins?: readonly Plugin[]): (task: unknown) => unknown;

interface ThreadOptions {
    readonly thread: URL | string;
    readonly workerData?: unknown;
    readonly threads?: number;
    readonly maxJobSeconds?: number;
}

interface WorkerOptions extends ThreadOptions {
    readonly onNotice?: (message: string) => void;
}
interface Worker {
    readonly name: string;
    readonly server: string;
    close(): Promise<void>;
}
declare function startWorker(url: string, options: WorkerOptions): Promise<Worker>;

export { type Queue, type QueueOptions, type Worker, type WorkerOptions, createThread, openQueue, startWorker };
