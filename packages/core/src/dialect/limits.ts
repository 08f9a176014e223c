import { PosZDouble, PosZInt } from "@pushvm/refined";

/** The limits of every machine. Plugins add their own. */
export interface Limits {
  /** Steps for one call of `run` or `resume`. Default 1,000,000. */
  readonly maxSteps: number;
  /** Items on any one stack. Default 1,048,576. */
  readonly maxStackDepth: number;
  /** An estimate of all that a run holds. Default 256 MiB. */
  readonly maxMemoryBytes: number;
  /** Milliseconds for one call of `run` or `resume`. Default `Infinity`. */
  readonly timeoutMs: number;
  /** Points in code that an instruction builds. Default 10,000. */
  readonly maxCodePoints: number;
}

export type LimitValues = Limits & Readonly<Record<string, number | undefined>>;

export const DEFAULT_LIMITS: LimitValues = {
  maxSteps: 1_000_000,
  maxStackDepth: 2 ** 20,
  maxMemoryBytes: 256 * 2 ** 20,
  timeoutMs: Number.POSITIVE_INFINITY,
  maxCodePoints: 10_000,
};

interface Refinement {
  tryingValid(value: unknown): { ok: true; value: number } | { ok: false; error: Error };
}

/** Checks a number from a caller, and names the setting when it is refused. */
export function checked(name: string, refinement: Refinement, value: unknown): number {
  const result = refinement.tryingValid(value);
  if (!result.ok) throw new RangeError(`${name}: ${result.error.message}`);
  return result.value;
}

export function overrideLimits(base: LimitValues, changes: object): LimitValues {
  const limits: Record<string, number | undefined> = { ...base };
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(base, name)) {
      throw new RangeError(`Unknown limit ${name}; the limits are ${Object.keys(base).join(", ")}`);
    }
    if (value === undefined) continue;
    limits[name] = checked(name, name === "timeoutMs" ? PosZDouble : PosZInt, value);
  }
  return limits as LimitValues;
}

/** Thrown out of an instruction, before it has changed anything, to stop the run ahead of that step. */
export class LimitReached {
  constructor(readonly status: "memory-limit" | "time-limit") {}
}
