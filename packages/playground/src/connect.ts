import { type Remote, wrap } from "comlink";
import { find } from "./dom.ts";

/** The functions that a worker exposes. A worker that dies would otherwise just never answer. */
export function connect<Api>(worker: Worker): Remote<Api> {
  worker.addEventListener("error", ({ message }) => {
    const cause = message ?? "its script did not load";
    find("failure", HTMLElement).textContent =
      `A background task failed: ${cause}. Reload the page.`;
  });
  return wrap<Api>(worker);
}
