// Loops in lockstep. A frame is to a group what a `Loop` of `engine/loops.ts` is to one case, but its
// counters are slots, and it never changes, so that groups which have parted can share it.
import { atomNode, type Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import type { Plan } from "../../dialect/operation.ts";
import { EndlessLoop, type Loop, RangeLoop, SequenceLoop } from "../../engine/loops.ts";
import type { ItemStack } from "../../engine/stack.ts";
import type { State } from "../../engine/state.ts";
import type { Cursor } from "../../plugin/instruction.ts";
import { apply } from "./apply.ts";
import { popArguments } from "./calls.ts";
import { itemIn, Kind, type Slot } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { Form } from "./forms.ts";
import { LaneFunction } from "./kernels.ts";
import type { Term } from "./terms.ts";

export abstract class Frame {
  readonly node: Node;

  constructor(
    state: State,
    readonly body: Node,
    /** The steps that a pass stands for. */
    readonly steps: number,
    /** Where the loop is, and what it runs through. */
    readonly position: Slot,
    readonly extent: Slot,
  ) {
    this.node = atomNode(state.dialect, LOOP, this, true);
  }

  /** Starts a pass. `starter` is the instruction whose arguments are still to be popped, if any. */
  abstract pass(crew: Crew, step: Term, starter?: Plan): void;

  /** The same loop for one case. */
  abstract loopFor(state: State, lane: number): Loop;

  /** Applies a function of the position and the extent. */
  protected advance(crew: Crew, applied: LaneFunction, step: Term, starter?: Plan): boolean {
    crew.inputs[0] = this.position;
    crew.inputs[1] = this.extent;
    const goesOn = apply(crew, applied, step);
    if (starter) popArguments(crew, starter);
    return goesOn;
  }
}

export class EndlessFrame extends Frame {
  constructor(state: State, body: Node) {
    super(state, body, 2, undefined, undefined);
  }

  pass(crew: Crew, _step: Term, starter?: Plan): void {
    const { stacks } = crew;
    if (starter) popArguments(crew, starter);
    stacks.exec.push(this.node);
    stacks.exec.push(this.body);
  }

  loopFor(state: State): Loop {
    return new EndlessLoop(state, this.body);
  }
}

const NEXT_INDEX = new LaneFunction(
  (index: number, last: number) => (index === last ? undefined : index + (index < last ? 1 : -1)),
  [Kind.Integer, Kind.Integer],
  [Kind.Integer],
  false,
);

export class RangeFrame extends Frame {
  constructor(
    state: State,
    body: Node,
    index: Slot,
    last: Slot,
    private readonly quoted: boolean,
    private readonly integers: number,
  ) {
    super(state, body, quoted ? 5 : 4, index, last);
  }

  pass(crew: Crew, step: Term, starter?: Plan): void {
    const { stacks, state, outputs } = crew;
    const { body, extent, quoted, integers } = this;
    if (this.advance(crew, NEXT_INDEX, step, starter)) {
      stacks.exec.push(new RangeFrame(state, body, outputs[0], extent, quoted, integers).node);
    }
    stacks.exec.push(body);
    stacks.at(integers).push(this.position);
  }

  loopFor(state: State, lane: number): Loop {
    const [index, last] = [itemIn(this.position, lane), itemIn(this.extent, lane)];
    return new RangeLoop(state, this.body, index as number, last as number, this.quoted);
  }
}

export class SequenceFrame extends Frame {
  constructor(
    state: State,
    body: Node,
    position: Slot,
    sequence: Slot,
    private readonly form: Form,
  ) {
    super(state, body, 3, position, sequence);
  }

  pass(crew: Crew, step: Term, starter?: Plan): void {
    const { stacks, state, outputs } = crew;
    const { body, extent, form } = this;
    if (!this.advance(crew, form.applied, step, starter)) return;
    stacks.at(form.plan.reaches[0] as number).push(outputs[0]);
    this.advance(crew, form.next, step);
    stacks.exec.push(new SequenceFrame(state, body, outputs[0], extent, form).node);
    stacks.exec.push(body);
  }

  loopFor(state: State, lane: number): Loop {
    const { name, declaration, plan } = this.form.operation;
    const cursor = declaration.cursor as Cursor;
    const sequences = state.stacks[plan.args[0]?.stack as number] as ItemStack;
    const elements = state.stacks[plan.reaches[0] as number] as ItemStack;
    const rest = cursor.rest(itemIn(this.extent, lane), itemIn(this.position, lane) as number);
    return new SequenceLoop(state, this.body, { name, cursor, sequences, elements }, rest);
  }
}
