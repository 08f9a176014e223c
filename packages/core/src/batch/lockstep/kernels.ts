// A kernel calls an instruction's own function on each lane of a group.
import type { Dialect } from "../../dialect/dialect.ts";
import { compile } from "../../dispatch/compile.ts";
import type { State } from "../../engine/state.ts";
import type { Sequences } from "../../plugin/forecast.ts";
import { Column, Kind, type Slot } from "./columns.ts";
import type { Formula } from "./simd/formulas.ts";
import { type WideKernel, wideKernel } from "./simd/kernels.ts";

/** One call of a kernel. */
export interface Call {
  readonly operands: readonly Column[];
  readonly results: readonly Column[];
  /** The kernel sets a lane to 1 where the function gives results, and to 0 where it declines. */
  readonly flags: Column;
  readonly order: Int32Array;
  readonly state: State;
  /** Throws if the kernel has used too much memory or time. */
  checkPause(): void;
}

/** Works on the lanes from `start` to `end` of `order`, and returns how many have results. */
export type Kernel = (call: Call, start: number, end: number, run: unknown) => number;

/** By their source. */
const sharedKernels = new Map<string, Kernel>();

/** A pure function of items, which follows the rules for an instruction's `run`. */
export class LaneFunction {
  /** For each result that is a sequence. */
  sequences: readonly (Sequences<unknown> | undefined)[] = [];
  private generated: Kernel | undefined = undefined;
  private wide: WideKernel | undefined = undefined;

  constructor(
    readonly run: (...inputs: never[]) => unknown,
    readonly takes: readonly Kind[],
    readonly gives: readonly Kind[],
    /** It may allocate or take long. The lane that allocates most counts for the group. */
    readonly isMetered: boolean,
    /** The same function on whole registers, if it has that form. */
    private formula: Formula | undefined = undefined,
  ) {}

  /** Nothing if it has no formula, or the host cannot run one. */
  wideKernel(memory: WebAssembly.Memory): WideKernel | undefined {
    const { formula, takes, gives } = this;
    if (formula === undefined) return this.wide;
    this.formula = undefined;
    const isFloat = (kind: Kind): boolean => kind === Kind.Float;
    this.wide = wideKernel(formula, takes.map(isFloat), gives.some(isFloat), memory);
    return this.wide;
  }

  /**
   * V8 inlines a function in a kernel that is made for it alone. Beside what a metered one does, that
   * saves too little to repay compiling it, so those of one shape share a kernel.
   */
  generatedKernel(dialect: Dialect): Kernel {
    if (this.generated) return this.generated;
    const code = kernelCode(this);
    this.generated =
      sharedKernels.get(code) ??
      compile<Kernel>(code, dialect, [], this.isMetered ? {} : { run: this.run });
    if (this.isMetered) sharedKernels.set(code, this.generated);
    return this.generated;
  }

  /** Keeps a result's items, in the lanes from `start` to `end` of `order`, from being changed or freed. */
  pin(position: number, slot: Slot, order: Int32Array, start: number, end: number): void {
    const sequences = this.sequences[position];
    if (sequences?.pin === undefined) return;
    if (!(slot instanceof Column)) sequences.pin(slot);
    else for (let at = start; at < end; at++) sequences.pin(slot.lanes[order[at] as number]);
  }

  /** As its stack would hold it. */
  resultOf(outcome: unknown, position: number): unknown {
    const { gives } = this;
    const result = gives.length === 1 ? outcome : (outcome as unknown[])[position];
    if (gives[position] === Kind.Integer) return (result as number) | 0;
    return gives[position] === Kind.Boolean ? Boolean(result) : result;
  }

  hasResults(outcome: unknown): boolean {
    const { gives } = this;
    if (gives.length === 0) return outcome !== false;
    if (outcome === undefined) return false;
    for (let position = 0; position < gives.length; position++) {
      const isFloat = gives[position] === Kind.Float;
      if (isFloat && !Number.isFinite(this.resultOf(outcome, position))) return false;
    }
    return true;
  }
}

/** The reference for generated kernels, and their stand-in where `new Function` is forbidden. */
export function plainKernel(applied: LaneFunction, call: Call, start: number, end: number): number {
  const { operands, results, flags, order, state } = call;
  const { takes, gives } = applied;
  const inputs: unknown[] = [...takes, state];
  const { headroom } = state;
  let [given, least] = [0, headroom];
  for (let at = start; at < end; at++) {
    const lane = order[at] as number;
    for (let position = 0; position < takes.length; position++) {
      const { lanes, mask, kind } = operands[position] as Column;
      inputs[position] = kind === Kind.Boolean ? lanes[lane & mask] === 1 : lanes[lane & mask];
    }
    state.headroom = headroom;
    const outcome = applied.run(...(inputs as never[]));
    least = Math.min(least, state.headroom);
    if (state.paused) call.checkPause();
    flags.lanes[lane] = Number(applied.hasResults(outcome));
    if (flags.lanes[lane] === 0) continue;
    given++;
    for (let position = 0; position < gives.length; position++) {
      (results[position] as Column).lanes[lane] = applied.resultOf(outcome, position);
    }
  }
  state.headroom = least;
  return given;
}

function kernelCode({ takes, gives, isMetered }: LaneFunction): string {
  const metered = (code: string): string => (isMetered ? code : "");
  const inputs = takes.map(
    (kind, n) => `a${n}[lane & m${n}]${kind === Kind.Boolean ? " === 1" : ""}`,
  );
  const result = (n: number): string => (gives.length === 1 ? "y" : `y[${n}]`);
  const succeeded = [
    gives.length === 0 ? "y !== false" : "y !== undefined",
    ...gives.flatMap((kind, n) => (kind === Kind.Float ? `${result(n)} - ${result(n)} === 0` : [])),
  ];
  const stores = gives.map(
    (kind, n) => `r${n}[lane] = ${result(n)}${kind === Kind.Boolean ? " ? 1 : 0" : ""};`,
  );
  return `function kernel(call, start, end${metered(", run")}) {
    const { operands, results, order, state } = call, flags = call.flags.lanes;
    ${takes.map((_, n) => `const a${n} = operands[${n}].lanes, m${n} = operands[${n}].mask;`).join("\n")}
    ${gives.map((_, n) => `const r${n} = results[${n}].lanes;`).join("\n")}
    ${metered("const { headroom } = state; let least = headroom;")}
    let given = 0;
    for (let at = start; at < end; at++) {
      const lane = order[at];
      ${metered("state.headroom = headroom;")}
      const y = run(${[...inputs, "state"].join(", ")});
      ${metered("least = Math.min(least, state.headroom); if (state.paused) call.checkPause();")}
      let flag = 0;
      if (${succeeded.join(" && ")}) { ${stores.join(" ")} flag = 1; }
      flags[lane] = flag;
      given += flag;
    }
    ${metered("state.headroom = least;")}
    return given;
  }`;
}
