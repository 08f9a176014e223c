import type { Node } from "../code/node.ts";
import { LOOP } from "../code/opcodes.ts";
import { chooseDispatch } from "../compiler/choose.ts";
import type { LimitValues } from "../dialect/limits.ts";
import { type Dispatch, runSteps, type Status } from "../engine/run.ts";
import type { ItemStack } from "../engine/stack.ts";
import type { State } from "../engine/state.ts";
import type { Input } from "./inputs.ts";
import { itemIn } from "./lockstep/columns.ts";
import type { Frame } from "./lockstep/frames.ts";
import type { Group } from "./lockstep/group.ts";
import type { HeldStack } from "./lockstep/stacks.ts";

/** Runs cases one at a time, on the machine's own loop. */
export class OneCase {
  /** When the whole call must end, on the clock of `performance.now()`. */
  deadline: number = Number.POSITIVE_INFINITY;

  private readonly dispatch: Dispatch;

  constructor(private readonly state: State) {
    this.dispatch = chooseDispatch(state, "forBatches");
  }

  /** Does what `reset`, `define` and `run` do. */
  start(program: Node, inputs: readonly Input[], row: number, maxSteps: number): Status {
    const { state } = this;
    this.bind(inputs, row);
    if (state.settings.topLevelPushCode) state.code.push(program);
    state.exec.push(program);
    return this.run(maxSteps);
  }

  /** Goes on from where a group left lockstep. */
  resume(
    group: Group,
    stacks: readonly HeldStack[],
    lane: number,
    inputs: readonly Input[],
    row: number,
  ): Status {
    const { state } = this;
    this.bind(inputs, row);
    for (let held = 0; held < stacks.length; held++) {
      const { index, slots: items } = stacks[held] as HeldStack;
      const size = items.length;
      const stack = state.stacks[index] as ItemStack;
      if (stack !== state.exec) {
        for (let at = 0; at < size; at++) stack.push(itemIn(items[at], lane));
        continue;
      }
      for (let at = 0; at < size; at++) {
        const node = items[at] as Node;
        stack.push(node.op === LOOP ? (node.value as Frame).loopFor(state, lane).node : node);
      }
    }
    state.steps = group.steps;
    state.charge(group.charged + group.writeOutBytes());
    return this.run(state.limits.maxSteps - group.steps);
  }

  private bind(inputs: readonly Input[], row: number): void {
    const { state } = this;
    state.reset();
    for (let index = 0; index < inputs.length; index++) {
      const input = inputs[index] as Input;
      state.bindings.set(input.name, input.literal(row));
    }
  }

  private run(maxSteps: number): Status {
    const { state, deadline } = this;
    if (deadline === Number.POSITIVE_INFINITY) return runSteps(state, this.dispatch, maxSteps);
    const timeoutMs = deadline - performance.now();
    if (timeoutMs <= 0 && maxSteps > 0) {
      const status = runSteps(state, this.dispatch, 0);
      return status === "step-limit" ? "time-limit" : status;
    }
    state.limits = { ...state.limits, timeoutMs } as LimitValues;
    return runSteps(state, this.dispatch, maxSteps);
  }
}
