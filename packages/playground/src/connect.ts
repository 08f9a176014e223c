import { type Remote, wrap } from "comlink";
import { showFailure } from "./notice.ts";

/** The functions that a worker exposes. A worker that dies would otherwise just never answer. */
export function connect<Api>(worker: Worker): Remote<Api> {
  worker.addEventListener("error", ({ message }) => {
    showFailure(`A background task failed: ${message ?? "its script did not load"}.`);
  });
  return wrap<Api>(worker);
}
