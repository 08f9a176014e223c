import { FiniteDouble, PosInt } from "@pushvm/refined";
import { checked, type Limits, type LimitValues, overrideLimits } from "./dialect/limits.ts";
import type { Settings } from "./engine/settings.ts";
import type { LimitOf, Plugin } from "./plugin/plugin.ts";

/** Changes to any of the limits of a machine with the plugins `Loaded`. */
export type LimitOptions<Loaded extends Plugin = never> = Partial<Limits> & {
  readonly [Name in LimitOf<Loaded>]?: number;
};

type Range = readonly [min: number, max: number];

export interface MachineOptions<Loaded extends Plugin = never> {
  /** Loaded beside Push3's own instructions. */
  readonly plugins?: readonly Loaded[];
  /** Fixes every random result. The default is a fresh seed, shown as `machine.seed`. */
  readonly seed?: string | number;
  readonly limits?: NoInfer<LimitOptions<Loaded>>;
  /** Whether a program goes on CODE as well as on EXEC. Default `true`. */
  readonly topLevelPushCode?: boolean;
  /** What `INTEGER.RAND` draws from, both ends included. Default `[-10, 10]`. */
  readonly randomIntegers?: Range;
  /** What `FLOAT.RAND` draws from. Default `[-1, 1]`. */
  readonly randomFloats?: Range;
  /** `CODE.RAND` takes its size modulo this. Default 25. */
  readonly randomPoints?: number;
  /**
   * `true` generates the fast run loop at once. `false` never calls `new Function`, and runs many times
   * slower. By default it is generated once enough steps have run to repay it. Unless this is `false`, a
   * loop that has run long is also compiled, and a program that has run often is traced.
   */
  readonly generateDispatch?: boolean;
}

export function settingsFrom(options: MachineOptions<Plugin>, defaults: LimitValues): Settings {
  const {
    plugins: _,
    seed = Math.floor(Math.random() * 2 ** 32),
    limits = {},
    topLevelPushCode = true,
    randomIntegers = [-10, 10],
    randomFloats = [-1, 1],
    randomPoints = 25,
    generateDispatch,
    ...unknown
  } = options;
  const [stray] = Object.keys(unknown);
  if (stray !== undefined) {
    const hint = Object.hasOwn(defaults, stray) ? `; pass it as { limits: { ${stray} } }` : "";
    throw new TypeError(`Unknown option ${stray}${hint}`);
  }
  if (typeof seed !== "string" && typeof seed !== "number") {
    throw new TypeError(`seed must be a string or a number, got ${typeof seed}`);
  }
  const integerRange = checkedRange("randomIntegers", randomIntegers);
  if (!integerRange.every((bound) => bound === (bound | 0))) {
    throw new RangeError(`randomIntegers must be 32-bit integers, got [${randomIntegers}]`);
  }
  return {
    seed: String(seed),
    limits: overrideLimits(defaults, checkedObject("limits", limits)),
    topLevelPushCode: checkedFlag("topLevelPushCode", topLevelPushCode),
    randomIntegers: integerRange,
    randomFloats: checkedRange("randomFloats", randomFloats),
    randomPoints: checked("randomPoints", PosInt, randomPoints),
    generateDispatch:
      generateDispatch === undefined
        ? undefined
        : checkedFlag("generateDispatch", generateDispatch),
  };
}

export function checkedObject(name: string, value: unknown): object {
  if (typeof value === "object" && value !== null) return value;
  throw new TypeError(`${name} must be an object, got ${value === null ? null : typeof value}`);
}

function checkedFlag(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new TypeError(`${name} must be true or false, got ${typeof value}`);
}

function checkedRange(name: string, range: Range): Range {
  if (!Array.isArray(range) || range.length !== 2) {
    throw new TypeError(`${name} must be [min, max]`);
  }
  const [min, max] = range;
  if (checked(name, FiniteDouble, min) <= checked(name, FiniteDouble, max)) return [min, max];
  throw new RangeError(`${name} must be [min, max], got [${min}, ${max}]`);
}
