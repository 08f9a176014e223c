// Runs a program on stacks of expressions.
import type { InstructionInfo } from "@pushvm/core";
import { isCall } from "../tidy/rules.ts";
import type { Terms } from "../tidy/terms.ts";
import type { Expression, Variable } from "../tree/expression.ts";
import { type Operating, operate } from "./operate.ts";
import { merged } from "./pass.ts";
import type { Item } from "./program.ts";
import type { Choice, Handler, Session } from "./session.ts";
import { type Outcome, OutOfSight, type State, UNKNOWN, Unliftable } from "./state.ts";

export interface Strategy {
  /** The rest of the program is run once for each branch, since they leave stacks of different depths. */
  readonly forks: boolean;
  readonly peels: boolean;
}

export interface Setting extends Operating {
  readonly instructions: ReadonlyMap<string, InstructionInfo>;
  readonly handlers: ReadonlyMap<string, Handler>;
  /** Shared by the runs of one attempt. */
  readonly fuel: { steps: number };
}

const MAX_NESTING = 300;

export class Run implements Session {
  readonly terms: Terms;
  readonly peels: boolean;
  private variables = 0;
  private nesting = 0;

  constructor(
    private readonly setting: Setting,
    private readonly strategy: Strategy,
  ) {
    this.terms = setting.terms;
    this.peels = strategy.peels;
  }

  fresh(stack: string): Variable {
    return this.terms.variable(stack, `#${this.variables++}`);
  }

  run(state: State): Outcome {
    try {
      if (++this.nesting > MAX_NESTING) throw new Unliftable("The program nests too deeply");
      for (let item = state.exec.items.pop(); item; item = state.exec.items.pop()) {
        if (--this.setting.fuel.steps < 0) throw new Unliftable("The program takes too many steps");
        const choice = this.step(state, item);
        const forked = choice && this.choose(state, choice);
        if (forked) return forked;
      }
      return state;
    } finally {
      this.nesting--;
    }
  }

  private step(state: State, item: Item): ReturnType<Handler> {
    if (item === UNKNOWN) throw new Unliftable("A name is bound only on some rows");
    switch (item.kind) {
      case "value":
        return state.push(item.value);
      case "list":
        for (const each of item.items.toReversed()) state.exec.items.push(each);
        return;
      case "name": {
        const definition = state.isQuoting ? undefined : state.bindings.get(item.name);
        state.isQuoting = false;
        if (definition === UNKNOWN) return this.step(state, definition);
        state.pile(definition ? "EXEC" : "NAME").items.push(definition ?? item);
        return;
      }
      case "again":
        state.goesOn = item === state.again && state.exec.items.length === 0;
        if (!state.goesOn) throw new Unliftable("The program rewrites one of its loops");
        return;
      case "instruction":
        return this.perform(state, this.setting.instructions.get(item.name) as InstructionInfo);
    }
  }

  private perform(state: State, info: InstructionInfo): ReturnType<Handler> {
    const { name, takes, keeps, gives, reaches } = info;
    const args = state.peek(takes);
    if (!args) return;
    const operation = this.terms.language.operations.get(name);
    if (operation) return operate(state, operation, args as Expression[], this.setting);
    const handler = this.setting.handlers.get(name);
    if (handler) {
      state.drop(takes.slice(keeps));
      return handler(state, args as never, this);
    }
    // What else it does stays unknown, which matters only if the program goes on to read the result.
    const touched = [...takes.slice(keeps), ...gives.slice(keeps), ...reaches];
    if (touched.includes("EXEC")) throw new Unliftable(`No expression stands for ${name}`);
    for (const stack of touched) state.pile(stack).forget();
  }

  /** Goes on in `state` if both ways can be merged. Else it runs each to the end. */
  private choose(state: State, choice: Choice): Outcome | undefined {
    const { test, whenTrue, whenFalse } = choice;
    if (isCall(test, "BOOLEAN.NOT")) {
      const opposite = test.args[0] as Expression;
      return this.choose(state, { test: opposite, whenTrue: whenFalse, whenFalse: whenTrue });
    }
    const known = test.kind === "literal" ? test.value : state.facts.get(test);
    if (known !== undefined) return void (known ? whenTrue : whenFalse)(state);
    const bothWays = (start: () => State): Outcome => {
      const way = (holds: boolean): Outcome => {
        const branch = start();
        branch.facts = new Map(state.facts).set(test, holds);
        (holds ? whenTrue : whenFalse)(branch);
        return this.run(branch);
      };
      return { test, whenTrue: way(true), whenFalse: way(false) };
    };
    if (!this.strategy.forks) {
      try {
        const outcome = bothWays(() => state.isolated());
        return void state.adopt(merged(this, outcome, () => true) as State);
      } catch (thrown) {
        if (!(thrown instanceof OutOfSight && thrown.stackName === "EXEC")) throw thrown;
      }
    }
    return bothWays(() => state.copy());
  }
}
