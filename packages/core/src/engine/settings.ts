import type { LimitValues } from "../dialect/limits.ts";

/** A machine's options, checked and with their defaults filled in. `MachineOptions` has the docs. */
export interface Settings {
  readonly seed: string;
  readonly limits: LimitValues;
  readonly topLevelPushCode: boolean;
  readonly randomIntegers: readonly [min: number, max: number];
  readonly randomFloats: readonly [min: number, max: number];
  readonly randomPoints: number;
  readonly generateDispatch: boolean | undefined;
}
