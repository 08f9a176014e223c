import type { Dialect } from "../dialect/dialect.ts";
import type { Dispatch } from "../engine/run.ts";
import { canGenerateCode } from "./compile.ts";
import { generateDispatch } from "./generated.ts";
import { plainDispatch } from "./plain.ts";

/** Generating the loop takes about as long as this many plain steps in a new process. */
const STEPS_BEFORE_GENERATING = 5000;

/** Holds the dispatch to use now, which may change between runs. */
export interface DispatchChoice {
  dispatch: Dispatch;
}

const PLAIN: DispatchChoice = { dispatch: plainDispatch };

/** Plain until the dialect has run long enough, and for good where the host forbids generated code. */
class Fastest implements DispatchChoice {
  private stepsLeft = STEPS_BEFORE_GENERATING;
  private generated: Dispatch | undefined = undefined;

  constructor(private readonly dialect: Dialect) {}

  dispatch: Dispatch = (state, fuel) => {
    if (this.stepsLeft <= 0) return this.generate()(state, fuel);
    const left = plainDispatch(state, fuel);
    this.stepsLeft -= fuel - left;
    return left;
  };

  generate(): Dispatch {
    this.generated ??= canGenerateCode() ? generateDispatch(this.dialect) : plainDispatch;
    this.stepsLeft = 0;
    this.dispatch = this.generated;
    return this.generated;
  }
}

const fastest = new WeakMap<Dialect, Fastest>();

/** `generate` is the option `generateDispatch`. */
export function chooseDispatch(dialect: Dialect, generate: boolean | undefined): DispatchChoice {
  if (generate === false) return PLAIN;
  const choice = fastest.get(dialect) ?? new Fastest(dialect);
  fastest.set(dialect, choice);
  if (generate) choice.generate();
  return choice;
}
