import { setTimeout } from "node:timers/promises";

/** How often a coordinator renews its keys, and a worker says that it is there. */
export const BEAT_MS = 1000;
/** How long a key outlives its search's last beat. */
export const EXPIRY_MS = 60_000;

/** Resolves early, and quietly, at the signal. */
export function sleep(ms: number, signal?: AbortSignal): Promise<undefined> {
  return setTimeout(ms, undefined, { signal }).catch(() => undefined);
}

/** Resolves as `work` does, or with `undefined` once the time is up. */
export async function within<Result>(
  ms: number,
  work: Promise<Result>,
): Promise<Result | undefined> {
  const timer = new AbortController();
  try {
    return await Promise.race([work, sleep(ms, timer.signal)]);
  } finally {
    timer.abort();
  }
}
