import type { Dialect } from "../dialect/dialect.ts";
import { canGenerateCode } from "../dispatch/compile.ts";
import { generateDispatch } from "../dispatch/generated.ts";
import { createHandlers } from "../dispatch/handlers.ts";
import { plainDispatch, stepwise } from "../dispatch/plain.ts";
import type { Dispatch } from "../engine/run.ts";
import type { State } from "../engine/state.ts";
import { dispatchHot } from "./hot-loops.ts";

/** Generating the loop takes about as long as this many plain steps in a new process. */
const STEPS_BEFORE_GENERATING = 5000;
/**
 * A batch's programs tend to be new ones. V8 compiles the whole generated loop anew for each instruction
 * that it meets late, and in a search that takes as long as this many steps through the handlers alone.
 */
const BATCH_STEPS_BEFORE_GENERATING = 100_000_000;

/** Plain until the dialect has run long enough, and for good where the host forbids generated code. */
class Interpreters {
  private stepsLeft = STEPS_BEFORE_GENERATING;
  private batchStepsLeft = BATCH_STEPS_BEFORE_GENERATING;
  private byHandlers: Dispatch | undefined = undefined;
  private generated: Dispatch | undefined = undefined;

  constructor(private readonly dialect: Dialect) {}

  readonly forRuns: Dispatch = (state, fuel) =>
    dispatchHot(state, fuel, this.generated ?? this.plainAtFirst);

  readonly forBatches: Dispatch = (state, fuel) =>
    dispatchHot(state, fuel, this.generated ?? this.handlersAtFirst);

  generate(): Dispatch {
    this.generated ??= canGenerateCode() ? generateDispatch(this.dialect) : plainDispatch;
    return this.generated;
  }

  private readonly plainAtFirst: Dispatch = (state, fuel) => {
    if (this.stepsLeft <= 0) return this.generate()(state, fuel);
    const left = plainDispatch(state, fuel);
    this.stepsLeft -= fuel - left;
    return left;
  };

  private readonly handlersAtFirst: Dispatch = (state, fuel) => {
    if (this.batchStepsLeft <= 0) return this.generate()(state, fuel);
    this.byHandlers ??= canGenerateCode() ? stepwise(createHandlers(this.dialect)) : plainDispatch;
    const left = this.byHandlers(state, fuel);
    this.batchStepsLeft -= fuel - left;
    return left;
  };
}

const ofDialect = new WeakMap<Dialect, Interpreters>();

/** How a machine takes the steps of its own runs, or of its batches' cases. */
export function chooseDispatch(
  { dialect, settings }: State,
  use: "forRuns" | "forBatches",
): Dispatch {
  if (settings.generateDispatch === false) return plainDispatch;
  const interpreters = ofDialect.get(dialect) ?? new Interpreters(dialect);
  ofDialect.set(dialect, interpreters);
  if (settings.generateDispatch) interpreters.generate();
  return interpreters[use];
}
