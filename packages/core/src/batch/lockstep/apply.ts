// Applies a function to slots: once if the cases agree, and otherwise by the quickest kernel.
// Cases for which it declines are sent away to take `step` again.
import { Column, Kind, type Slot } from "./columns.ts";
import type { Crew } from "./crew.ts";
import { LaneFunction } from "./kernels.ts";
import { isFiniteFloat, zeroUnlessFinite } from "./simd/formulas.ts";
import type { WideKernel } from "./simd/kernels.ts";
import type { Term } from "./terms.ts";

const IS_FINITE = new LaneFunction(
  Number.isFinite,
  [Kind.Float],
  [Kind.Boolean],
  false,
  isFiniteFloat,
);
const ZERO_UNLESS_FINITE = new LaneFunction(
  (a: number) => (Number.isFinite(a) ? a : 0),
  [Kind.Float],
  [Kind.Float],
  false,
  zeroUnlessFinite,
);

/** Turns `crew.inputs` into `crew.outputs`, or returns false if it declines for every case. */
export function apply(crew: Crew, applied: LaneFunction, step: Term): boolean {
  const { inputs, outputs, operands, results, pool } = crew;
  const { takes, gives } = applied;
  let agrees = true;
  for (let at = 0; at < takes.length; at++) if (inputs[at] instanceof Column) agrees = false;
  if (agrees) return applyOnce(crew, applied, takes.length);
  for (let at = 0; at < takes.length; at++) {
    operands[at] = pool.operand(inputs[at], takes[at] as Kind, at);
  }
  for (let at = 0; at < gives.length; at++)
    outputs[at] = results[at] = crew.take(gives[at] as Kind);
  return runKernel(crew, applied, step);
}

/** The same for `count` inputs on which the cases agree. */
export function applyOnce(crew: Crew, applied: LaneFunction, count: number): boolean {
  const { run, gives } = applied;
  const inputs = crew.inputs as [never, never, never];
  const state = crew.state as never;
  let outcome: unknown;
  if (count === 1) outcome = run(inputs[0], state);
  else if (count === 2) outcome = run(inputs[0], inputs[1], state);
  else if (count === 3) outcome = run(inputs[0], inputs[1], inputs[2], state);
  else outcome = run(...inputs.slice(0, count), state);
  if (!applied.hasResults(outcome)) return false;
  for (let at = 0; at < gives.length; at++) crew.outputs[at] = applied.resultOf(outcome, at);
  return true;
}

/** The same for one result from one or two numbers or booleans of a kind, one of them a column. */
export function applyToNumbers(
  crew: Crew,
  applied: LaneFunction,
  a: Slot,
  b: Slot,
  step: Term,
): Column | undefined {
  const { pool } = crew;
  const kind = applied.takes[0] as Kind;
  const x = pool.operand(a, kind, 0);
  const y = pool.operand(b, kind, 1);
  const result = crew.take(applied.gives[0] as Kind);
  const wide = wideKernelFor(crew, applied);
  if (wide !== undefined) {
    const flaws = wide(result.address, crew.lanes, x.address, x.mask, y.address, y.mask);
    return flaws === 0 || partFlawed(crew, result, step) ? result : undefined;
  }
  crew.operands[0] = x;
  crew.operands[1] = y;
  crew.results[0] = result;
  return runKernel(crew, applied, step) ? result : undefined;
}

function wideKernelFor({ memory, usesSimd }: Crew, applied: LaneFunction): WideKernel | undefined {
  return usesSimd ? applied.wideKernel(memory as WebAssembly.Memory) : undefined;
}

function runKernel(crew: Crew, applied: LaneFunction, step: Term): boolean {
  const { start, end } = crew.group;
  const given = crew.runKernel(applied, start, end);
  return given === end - start || (given > 0 && crew.part(crew.flags, step));
}

/** Sends away the cases whose float is not finite. It is zeroed, or later kernels would meet it. */
function partFlawed(crew: Crew, { address }: Column, step: Term): boolean {
  const { flags, lanes } = crew;
  (wideKernelFor(crew, IS_FINITE) as WideKernel)(flags.address, lanes, address, -1);
  (wideKernelFor(crew, ZERO_UNLESS_FINITE) as WideKernel)(address, lanes, address, -1);
  return crew.part(flags, step);
}
