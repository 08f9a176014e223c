import type { Terms } from "../tidy/terms.ts";
import type { Expression, Variable } from "../tree/expression.ts";
import type { Outcome, State } from "./state.ts";

/** One attempt to lift a program, as its instructions see it. */
export interface Session {
  readonly terms: Terms;
  /** A loop's first pass is run apart, or all its passes if they are few. It may differ from the rest. */
  readonly peels: boolean;
  /** Runs a state until its EXEC is empty. */
  run(state: State): Outcome;
  fresh(stack: string): Variable;
}

/** A step that goes one of two ways. */
export interface Choice {
  readonly test: Expression;
  whenTrue(state: State): void;
  whenFalse(state: State): void;
}

/** Does an instruction whose arguments have been taken from their stacks. */
// biome-ignore lint/suspicious/noConfusingVoidType: most handlers only change the state
export type Handler = (state: State, args: never, session: Session) => Choice | void;
