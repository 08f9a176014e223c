import { proxy } from "comlink";
import { connect } from "../connect.ts";
import type { Candidate, Outcome, Standing } from "./outcome.ts";
import type { Work } from "./work.ts";
import type { Reading, SearchWorker } from "./worker.ts";

/** How long a stopped search may take to finish its round and simplify its program. */
const GRACE_MS = 5000;

function startWorker(): Worker {
  return new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
}

/** The search's worker, and a Stop that works however busy it is. */
export class Searcher {
  #thread = startWorker();
  #worker = connect<SearchWorker>(this.#thread);
  #abandon: (() => void) | undefined;
  #deadline: ReturnType<typeof setTimeout> | undefined;

  read(work: Work): Promise<Reading> {
    return this.#worker.read(work);
  }

  candidate(index: number): Promise<Candidate | undefined> {
    return this.#worker.candidate(index);
  }

  /** Gives `undefined` if the search had to be cut off. */
  async search(work: Work, report: (standing: Standing) => void): Promise<Outcome | undefined> {
    try {
      return await new Promise((resolve, reject) => {
        this.#abandon = () => resolve(undefined);
        this.#worker.search(work, proxy(report)).then(resolve, reject);
      });
    } finally {
      clearTimeout(this.#deadline);
    }
  }

  stop(): void {
    this.#worker.stop();
    this.#deadline = setTimeout(() => {
      this.#thread.terminate();
      this.#thread = startWorker();
      this.#worker = connect(this.#thread);
      this.#abandon?.();
    }, GRACE_MS);
  }
}
