// A plugin's instruction that reaches into a stack. It runs on each lane, and the cases part by how many
// items it drops. If it pushes or moves any, the group leaves lockstep.
import type { Stack } from "../../plugin/context.ts";
import { popArguments, pushResults, readArguments } from "./calls.ts";
import { Column, itemIn, type Kind, LANES } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { Form } from "./forms.ts";
import type { SlotStack } from "./stacks.ts";
import type { Term } from "./terms.ts";

const DECLINED = -1;
/** Made once, since a stack trace costs more than the step. */
const CANNOT_FOLLOW = new Error("Lockstep cannot follow this change to a stack");
/** For each lane: how many items its call dropped. */
const drops = new Int32Array(LANES);

/** One case's view of a stack. */
class LaneStack implements Stack<unknown> {
  lane = 0;
  size = 0;
  /** The call has read an item on which the cases may differ. */
  hasReadColumn = false;

  constructor(private readonly stack: SlotStack) {}

  at(depth: number): unknown {
    if (!Number.isInteger(depth) || depth < 0 || depth >= this.size) return undefined;
    const slot = this.stack.slotAt(this.stack.size - this.size + depth);
    if (slot instanceof Column) this.hasReadColumn = true;
    return itemIn(slot, this.lane);
  }

  drop(count: number): void {
    if (!Number.isInteger(count) || count < 0) this.push();
    this.size = Math.max(this.size - count, 0);
  }

  push(): never {
    throw CANNOT_FOLLOW;
  }

  move(): never {
    return this.push();
  }
}

export function reach(crew: Crew, { plan, applied }: Form, step: Term): void {
  if (!readArguments(crew, plan)) return;
  const { group, order, state, inputs, outputs, flags } = crew;
  const stack = crew.stacks.at(plan.reaches[0] as number);
  const size = stack.size - (plan.effects.find(({ reached }) => reached)?.pops as number);
  const view = new LaneStack(stack);
  const count = plan.args.length;
  const args: unknown[] = [...inputs.slice(0, count), view, state];
  const hasColumn = args.some((slot) => slot instanceof Column);
  const columns = applied.gives.map((kind: Kind) => crew.take(kind));
  const { headroom } = state;
  let least = headroom;
  let agrees = false;
  for (let at = group.start; at < group.end && !agrees; at++) {
    const lane = order[at] as number;
    for (let position = 0; position < count; position++) {
      args[position] = itemIn(inputs[position], lane);
    }
    view.lane = lane;
    view.size = size;
    state.headroom = headroom;
    const outcome = applied.run(...(args as never[]));
    least = Math.min(least, state.headroom);
    if (state.paused) crew.checkPause();
    agrees = !hasColumn && !view.hasReadColumn;
    drops[lane] = applied.hasResults(outcome) ? size - view.size : DECLINED;
    if (drops[lane] === DECLINED) continue;
    for (let position = 0; position < columns.length; position++) {
      const column = columns[position] as Column;
      const result = applied.resultOf(outcome, position);
      column.lanes[lane] = result;
      outputs[position] = agrees ? result : column;
    }
  }
  state.headroom = least;

  const dropped = drops[order[group.start] as number] as number;
  if (!agrees) {
    for (let at = group.start; at < group.end; at++) {
      const lane = order[at] as number;
      flags.lanes[lane] = Number(drops[lane] === dropped);
    }
    crew.part(flags, step);
  }
  if (dropped === DECLINED) return;
  popArguments(crew, plan);
  stack.drop(dropped);
  pushResults(crew, plan, applied);
}
