/**
 * The workarounds for V8. None changes a result.
 *
 * Beside each is what taking it out costs: CPU time without ÷ with, on Node 20.20 and 24.21, from
 * `node --single-threaded bench/workarounds/run.js` on a busy machine with two AMD EPYC cores. Each is the
 * median of three to five pairs of processes, and a ratio within 0.1 of 1 is noise. "Whole" includes
 * V8's compiling, and "settled" is the last fifth of the work.
 */

/**
 * V8 does not optimise a function past 60 kB of bytecode, and a character makes about one byte.
 *
 * Without, beside a plugin of 1,000 instructions, settled: 21 on Node 20, and 2.8 on Node 24.
 */
export const MAX_CASES_LENGTH = 50_000;

/** One idle call comes for each so many steps, with a real call counting as `CALL_STEPS`. */
const STEPS_FOR_IDLE_CALL = 1024;
const CALL_STEPS = 192;

/**
 * After a deoptimisation, Node 20 can be left entering the loop by on-stack replacement at every call,
 * and such calls never count toward optimising it again. A call with no fuel does count.
 *
 * Without these, or without the labels below: 0.95 to 1.04 on both versions, whole or settled, which is
 * noise. Without both, Node 20 runs 4% to 6% more machine instructions in `population`, `y-loop`,
 * `count-loop` and `recursion` of bench/programs (one warm process each way, counted by Callgrind).
 */
export class IdleCalls {
  private steps = 0;

  /** Counts a real call of the loop. */
  count(steps: number): void {
    this.steps += steps + CALL_STEPS;
  }

  isDue(): boolean {
    if (this.steps <= STEPS_FOR_IDLE_CALL) return false;
    this.steps -= STEPS_FOR_IDLE_CALL;
    return true;
  }
}

const DUMMY_LABELS = 5;

/**
 * Sends an idle call past `body`. With six labels V8 uses a jump table, and then counts the call by the
 * function's whole length. The figures are those of `IdleCalls`.
 */
export function withDummyLabels(body: string): string {
  const labels = Array.from({ length: DUMMY_LABELS }, (_, index) => `case ${-1 - index}:`);
  return `switch (fuel) { default: { ${body} } case 0: ${labels.join(" ")} }`;
}

const DUMMY_LOOPS = 5;

/**
 * Loops that run once, around the real one: V8 puts off on-stack replacement longest at this depth. A call
 * that enters a replacement counts none of its instructions, so V8 would stop inlining them as rare.
 *
 * Without, for long runs and then short ones, whole: 1.22 on Node 20, and noise (0.94) on Node 24.
 */
export function inDummyLoops(loop: string): string {
  return `${"while (fuel > 0) {".repeat(DUMMY_LOOPS)} ${loop} ${"break; }".repeat(DUMMY_LOOPS)}`;
}

/**
 * V8 shares the code of equal sources, and shared code cannot have constants built in.
 *
 * Without, for three dialects with equal loops, settled: 1.28 on Node 20, and 1.14 on Node 24.
 */
export function unique(source: string): string {
  return `/* ${Math.random()} */ ${source}`;
}
