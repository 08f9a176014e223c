import { constants } from "node:os";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Under `npx` or `npm run`, one Ctrl-C arrives twice. */
const ECHO_MS = 500;

let shared: AbortSignal | undefined;

/** Aborts at the first Ctrl-C or request to end; a second one ends the process at once. */
export function interruption(): AbortSignal {
  if (shared) return shared;
  const controller = new AbortController();
  let firstAt: number | undefined;
  for (const signal of SIGNALS) {
    process.on(signal, () => {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > ECHO_MS) process.exit(128 + constants.signals[signal]);
      controller.abort();
    });
  }
  shared = controller.signal;
  return shared;
}
