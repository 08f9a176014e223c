// How much some code has run, which decides when `compiler/` gives a loop a function of its own, and when
// `traces/` records a program.
import type { Node } from "../code/node.ts";

/** Compiling a loop, with V8's own work on the result, takes about as long as this many steps. */
const HOT_STEPS = 3_000_000;
/** A body's points stand for the steps of a pass, but a large one is mostly branches not taken. */
const MAX_PASS_STEPS = 64;
const LOOP_STEPS = 3;
/** The most that V8 holds as a small integer. */
const MAX_PATIENCE = 2 ** 30 - 1;

/** Recording a run takes about as long as a quarter of this many. */
const HOT_RUNS = 256;

/** How often some code has been a whole program. */
export class Reruns {
  /** The runs until it is hot. */
  left: number = HOT_RUNS;
  /** What has been recorded of it. */
  traced: unknown = undefined;
  private patience = HOT_RUNS;

  coolDown(): void {
    this.traced = undefined;
    this.left = this.patience = Math.min(16 * this.patience, MAX_PATIENCE);
  }
}

/** Bodies that share one have the same items. */
export class Heat {
  /** The steps until the body is hot. From then on, each pass that starts pauses the run. */
  left: number = HOT_STEPS;
  /** What the compiler has made of it. */
  compiled: unknown = undefined;
  /** Compiled, it is quicker case by case than in lockstep. That is assumed until it has been tried. */
  beatsLockstep = true;
  /** Cases in lockstep have parted ways in it. */
  partsCases = false;
  /** That of the list which `DO*TIMES` makes of the body, anew for each loop. */
  uncounted: Heat | undefined = undefined;
  reruns: Reruns | undefined = undefined;
  private patience = HOT_STEPS;

  /** Drops what did not pay, and waits longer each time, so that compiling in vain stays a small cost. */
  coolDown(): void {
    this.compiled = undefined;
    this.beatsLockstep = true;
    this.left = this.patience = Math.min(4 * this.patience, MAX_PATIENCE);
  }
}

export function heatOf(body: Node): Heat {
  body.heat ??= new Heat();
  return body.heat as Heat;
}

export function rerunsOf(program: Node): Reruns {
  const heat = heatOf(program);
  heat.reruns ??= new Reruns();
  return heat.reruns;
}

export function uncountedHeatOf(body: Node): Heat {
  const heat = heatOf(body);
  heat.uncounted ??= new Heat();
  return heat.uncounted;
}

/**
 * Whether cases should take a loop through this body one by one, or one that `DO*TIMES` makes of it.
 * `isUneven` says that its length depends on the case.
 */
export function isQuickerAlone(body: Node, isUneven: boolean): boolean {
  const heat = body.heat as Heat | undefined;
  return [heat, heat?.uncounted].some(
    (each) => each && each.left <= 0 && each.beatsLockstep && (isUneven || each.partsCases),
  );
}

/** Counts passes, and tells whether the body is now hot. */
export function warm(body: Node, passes: number): boolean {
  const heat = heatOf(body);
  if (heat.left > 0) heat.left -= passes * Math.min(body.points + LOOP_STEPS, MAX_PASS_STEPS);
  return heat.left <= 0;
}
