import type { Breeding } from "../../breed/state.ts";
import type { Building } from "../building/state.ts";
import type { Fitting } from "../fitting.ts";

export const METHODS = ["auto", "build", "genetic"] as const;

/** `build` builds and fits expressions, `genetic` breeds programs, and `auto` takes turns. */
export type Method = (typeof METHODS)[number];

/** The best program's standing from one generation on. */
export interface Milestone {
  readonly generation: number;
  readonly passed: number;
  /** The mean over the training cases. */
  readonly error: number;
}

/** A search's whole state. A stage that has not begun has none. */
export interface Search {
  readonly seed: string;
  readonly islands: number;
  readonly building?: Building;
  readonly fitting: Fitting;
  readonly breeding?: Breeding;
  /** How many levels of building and fitting had been done when breeding was last seeded. */
  readonly seededAt: number;
  readonly history: readonly Milestone[];
}

export function generationsOf({ breeding }: Search): number {
  return breeding?.generations ?? 0;
}

export function executionsOf({ building, breeding }: Search): number {
  return (building?.executions ?? 0) + (breeding?.executions ?? 0);
}
