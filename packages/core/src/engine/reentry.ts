/**
 * What an instruction may do to its own machine, from inside a step. The generated loop keeps part of the
 * state in variables, where a caller would miss it; whatever that would get wrong throws instead.
 */
import type { Dialect } from "../dialect/dialect.ts";

/** Which loop is taking a step just now. */
export enum Stepping {
  None = 0,
  Plain = 1,
  Generated = 2,
  /** One of its batches is, on stacks of its own. */
  Batch = 3,
}

/** In place of an opcode: no guest's function is running, or the loop does not say whose. */
export const NO_GUEST = -1;

/** Beside EXEC, the stacks whose sizes the generated loop keeps in variables. */
export const LOCAL_STACKS: readonly string[] = ["INTEGER", "FLOAT", "BOOLEAN", "CODE"];

export type Access = "read" | "change";

interface Stepper {
  readonly dialect: Dialect;
  readonly stepping: Stepping;
  readonly guest: number;
}

// Every call of a machine passes one of these three, so they leave the rare work to other functions.

export function checkNotRunning(state: Stepper): void {
  if (state.stepping !== Stepping.None) refuseToRun();
}

export function checkAccess(state: Stepper, name: string, access: Access): void {
  if (state.stepping !== Stepping.None) checkDuringStep(state, name, access);
}

export function checkAccessToAll(state: Stepper, access: Access): void {
  if (state.stepping !== Stepping.None) checkDuringStep(state, undefined, access);
}

function refuseToRun(): never {
  throw new Error("An instruction cannot run its own machine; give code to EXEC instead");
}

function checkDuringStep(state: Stepper, only: string | undefined, access: Access): void {
  for (const { name } of state.dialect.types) {
    if (name !== (only ?? name) || isSafe(state, name, access)) continue;
    throw new Error(
      `An instruction cannot ${access} ${name} through its own machine; list ${name} in its reaches`,
    );
  }
}

function isSafe({ dialect, stepping, guest }: Stepper, name: string, access: Access): boolean {
  if (stepping === Stepping.Batch) return false;
  const effects = dialect.operationOf({ op: guest })?.plan.effects ?? [];
  const effectOn = (wanted: string) =>
    effects.find(({ stack }) => stack === dialect.stackIndex(wanted));
  const effect = effectOn(name);
  // A step puts the stacks that it declares in order before its call, and pops its arguments after.
  if (effect) {
    const isUnchanged = effect.pops === 0 && stepping === Stepping.Plain;
    return access === "read" || effect.reached || isUnchanged;
  }
  if (stepping === Stepping.Plain || effectOn("EXEC")) return true;
  return name !== "EXEC" && !LOCAL_STACKS.includes(name);
}
