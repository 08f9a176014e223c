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

interface Stepper {
  readonly dialect: Dialect;
  readonly stepping: Stepping;
  readonly guest: number;
}

export function checkNotRunning({ stepping }: Stepper): void {
  if (stepping !== Stepping.None) {
    throw new Error("An instruction cannot run its own machine; give code to EXEC instead");
  }
}

export function checkAccess(state: Stepper, name: string, access: "read" | "change"): void {
  if (state.stepping !== Stepping.None && !isSafe(state, name, access)) {
    throw new Error(
      `An instruction cannot ${access} ${name} through its own machine; list ${name} in its reaches`,
    );
  }
}

export function checkAccessToAll(state: Stepper, access: "read" | "change"): void {
  if (state.stepping === Stepping.None) return;
  for (const { name } of state.dialect.types) checkAccess(state, name, access);
}

function isSafe({ dialect, stepping, guest }: Stepper, name: string, access: string): boolean {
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
