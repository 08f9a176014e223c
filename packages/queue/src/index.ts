export { openQueue, type Queue, type QueueOptions } from "./coordinator/open-queue.ts";
export { startWorker, type Worker, type WorkerOptions } from "./worker/start-worker.ts";
export { createThread } from "./worker/thread.ts";
