import type { Dialect } from "../dialect/dialect.ts";
import type { Dispatch } from "../engine/run.ts";
import { canGenerateCode } from "./compile.ts";
import { generateDispatch } from "./generated.ts";
import { createHandlers } from "./handlers.ts";
import { plainDispatch, stepwise } from "./plain.ts";

/** Generating the loop takes about as long as this many plain steps in a new process. */
const STEPS_BEFORE_GENERATING = 5000;
/**
 * A batch's programs tend to be new ones. V8 compiles the whole generated loop anew for each instruction
 * that it meets late, and in a search that takes as long as this many steps through the handlers alone.
 */
const BATCH_STEPS_BEFORE_GENERATING = 100_000_000;

/** Holds the dispatch to use now, which may change between runs. */
export interface DispatchChoice {
  dispatch: Dispatch;
}

const PLAIN: DispatchChoice = { dispatch: plainDispatch };

/** Plain until the dialect has run long enough, and for good where the host forbids generated code. */
class Fastest implements DispatchChoice {
  private stepsLeft = STEPS_BEFORE_GENERATING;
  private batchStepsLeft = BATCH_STEPS_BEFORE_GENERATING;
  private byHandlers: Dispatch | undefined = undefined;
  private generated: Dispatch | undefined = undefined;

  constructor(private readonly dialect: Dialect) {}

  dispatch: Dispatch = (state, fuel) => {
    if (this.stepsLeft <= 0) return this.generate()(state, fuel);
    const left = plainDispatch(state, fuel);
    this.stepsLeft -= fuel - left;
    return left;
  };

  /** For batches: the handlers alone, until they have run very long or the loop is there anyway. */
  readonly patient: DispatchChoice = {
    dispatch: (state, fuel) => {
      if (this.batchStepsLeft <= 0) return this.generate()(state, fuel);
      this.byHandlers ??= canGenerateCode() ? handlerDispatch(this.dialect) : plainDispatch;
      const left = this.byHandlers(state, fuel);
      this.batchStepsLeft -= fuel - left;
      return left;
    },
  };

  generate(): Dispatch {
    this.generated ??= canGenerateCode() ? generateDispatch(this.dialect) : plainDispatch;
    this.stepsLeft = 0;
    this.dispatch = this.patient.dispatch = this.generated;
    return this.generated;
  }
}

function handlerDispatch(dialect: Dialect): Dispatch {
  const handlers = createHandlers(dialect);
  return stepwise((state, node) => handlers[node.op]?.(state, node));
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

/** The same for the cases of a batch. */
export function chooseBatchDispatch(
  dialect: Dialect,
  generate: boolean | undefined,
): DispatchChoice {
  const choice = chooseDispatch(dialect, generate);
  return choice instanceof Fastest ? choice.patient : choice;
}
