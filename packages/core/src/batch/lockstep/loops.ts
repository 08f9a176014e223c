// The instructions that start a loop.
import type { Node } from "../../code/node.ts";
import { isQuickerAlone } from "../../engine/heat.ts";
import type { Loop } from "../../engine/loops.ts";
import { NODE_BYTES } from "../../engine/sizes.ts";
import type { StackType } from "../../plugin/stack-type.ts";
import { apply } from "./apply.ts";
import { callOnce, popArguments, readArguments, readsFrame } from "./calls.ts";
import { Column, itemIn, Kind, type Slot } from "./columns.ts";
import { type Crew, MIN_LOOPING } from "./crew.ts";
import type { Form } from "./forms.ts";
import { EndlessFrame, RangeFrame, SequenceFrame } from "./frames.ts";
import { LaneFunction } from "./kernels.ts";
import type { Term } from "./terms.ts";
import { Way } from "./ways.ts";

/** Fewer cases than this soon become too few, in a loop whose length depends on the case. */
const MIN_UNEVEN = 32;

const LAST_INDEX = new LaneFunction(
  (count: number) => (count > 0 ? count - 1 : undefined),
  [Kind.Integer],
  [Kind.Integer],
  false,
);

/** Returns false if the group must leave lockstep. */
export function startLoop(crew: Crew, form: Form, step: Term): boolean {
  const { group, stacks, inputs, state } = crew;
  const { way, plan } = form;
  if (!readArguments(crew, plan)) return true;
  if (readsFrame(crew, plan)) return false;
  const [first, second] = inputs;
  const isUneven = first instanceof Column || (form.arity > 2 && second instanceof Column);
  const body = inputs[form.arity - 1] as Node;
  group.isAtCompiledLoop =
    state.settings.generateDispatch !== false && isQuickerAlone(body, isUneven);
  if (group.isAtCompiledLoop) return false;
  if (group.end - group.start < (isUneven ? MIN_UNEVEN : MIN_LOOPING)) return false;
  crew.straightSteps = 0;
  if (way === Way.While) return callOnce(crew, form, step);
  const firstStack = plan.args[0]?.stack as number;
  const quoted = stacks.at(form.stack) !== stacks.exec;
  if (way === Way.Count) {
    if (!apply(crew, LAST_INDEX, step)) return true;
    // The instruction's own loop of one pass shows what it makes of the body.
    const model = (form.applied.run(...([1, body, state] as never[])) as Node).value as Loop;
    popArguments(crew, plan);
    stacks.exec.push(
      new RangeFrame(state, model.body, 0, crew.outputs[0], quoted, firstStack).node,
    );
    return true;
  }
  state.charge(2 * NODE_BYTES);
  if (way === Way.Endless) new EndlessFrame(state, body).pass(crew, step, plan);
  else if (way === Way.Range) {
    new RangeFrame(state, body, first, second, quoted, firstStack).pass(crew, step, plan);
  } else {
    const type = state.dialect.types[firstStack] as StackType;
    const bytes = largest(crew, first, type);
    // A case of its own may freeze the sequence too, and pay for that.
    state.charge(2 * bytes);
    group.sequenceBytes = Math.max(group.sequenceBytes, bytes);
    new SequenceFrame(state, body, 0, frozen(crew, first, type), form).pass(crew, step, plan);
  }
  return true;
}

/** A frame outlasts lockstep if its group leaves, which a pinned item does not. */
function frozen(crew: Crew, slot: Slot, type: StackType): Slot {
  if (!type.freeze) return slot;
  if (!(slot instanceof Column)) return type.freeze(slot);
  const { group, order } = crew;
  const copy = crew.take(Kind.Item);
  for (let at = group.start; at < group.end; at++) {
    const lane = order[at] as number;
    copy.lanes[lane] = type.freeze(slot.lanes[lane]);
  }
  return copy;
}

function largest({ group, order }: Crew, slot: Slot, type: StackType): number {
  const end = slot instanceof Column ? group.end : group.start + 1;
  let most = 0;
  for (let at = group.start; at < end; at++) {
    most = Math.max(most, type.sizeOf?.(itemIn(slot, order[at] as number)) ?? 0);
  }
  return most;
}
