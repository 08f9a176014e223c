import type { Node } from "../../code/node.ts";
import { warm } from "../../engine/heat.ts";
import { callOnce, map, mapNumbers, reorder } from "./calls.ts";
import { Column } from "./columns.ts";
import type { Crew } from "./crew.ts";
import { forecast } from "./forecasts.ts";
import type { Frame } from "./frames.ts";
import { gather } from "./gather.ts";
import { startLoop } from "./loops.ts";
import type { Inputs, Mover } from "./mover.ts";
import { UNKNOWN_MOVE } from "./moves.ts";
import { reach } from "./reach.ts";
import type { Term } from "./terms.ts";
import { Way } from "./ways.ts";

/**
 * Takes the running group's steps until EXEC is empty, the state is paused or the group is at its
 * `stop`. Returns false if it is at a step that its cases must take one by one.
 */
export function takeSteps(crew: Crew, moveTerms: Mover, inputs: Inputs): boolean {
  const { group, state } = crew;
  const { exec } = crew.stacks;
  do {
    const defers = crew.memory !== undefined && group.steps < group.lastStep;
    group.steps = group.stop - moveTerms(group.stop - group.steps, inputs, defers);
    if (group.steps >= group.stop || exec.size === 0) break;
    if (group.steps >= group.lastStep) return false;
    const step = exec.termAt(0);
    exec.size--;
    group.steps++;
    if (!takeOtherStep(crew, inputs, step)) {
      exec.size++;
      group.steps--;
      return false;
    }
  } while (state.paused === false);
  return true;
}

/** What the mover leaves. Of its own ways it refuses only a close call, which ends lockstep. */
function takeOtherStep(crew: Crew, inputs: Inputs, step: Term): boolean {
  const { terms, stacks, group } = crew;
  const node = terms.contents[step] as Node;
  const form = crew.forms.of(node.op);
  if (terms.moves[step] === UNKNOWN_MOVE) {
    // The step is put back, now that the mover knows it.
    terms.moves[step] = form.move;
    stacks.exec.size++;
    group.steps--;
    return true;
  }
  if (form.pins && !crew.makesSequences) return false;
  switch (form.way) {
    case Way.Name:
      return runName(crew, inputs, form.stack, step);
    case Way.Total:
    case Way.Growing:
    case Way.Numbers:
      mapNumbers(crew, form, step);
      return true;
    case Way.Reorder:
      reorder(crew, form);
      return true;
    case Way.Map:
      map(crew, form, step);
      return true;
    case Way.Forecast:
      forecast(crew, form, step);
      return true;
    case Way.Reach:
      reach(crew, form, step);
      return true;
    case Way.Once:
      return callOnce(crew, form, step);
    case Way.Yank:
    case Way.YankDup:
    case Way.Shove:
      return gather(crew, form, step);
    case Way.Frame:
      return runFrame(crew, node.value as Frame, step);
    case Way.Range:
    case Way.Count:
    case Way.Endless:
    case Way.Sequence:
    case Way.While:
      return startLoop(crew, form, step);
    default:
      return false;
  }
}

function runName(crew: Crew, inputs: Inputs, nameStack: number, step: Term): boolean {
  const { group, terms, stacks } = crew;
  const input = inputs.get((terms.contents[step] as Node).value as string);
  if (input === undefined) stacks.push(nameStack, step);
  else {
    if (input.term === undefined || group.steps === crew.state.limits.maxSteps) return false;
    stacks.push(input.stack, input.term);
    group.steps++;
  }
  return true;
}

function runFrame(crew: Crew, frame: Frame, step: Term): boolean {
  const { group, state } = crew;
  if (group.steps - 1 + frame.steps > state.limits.maxSteps) return false;
  // A pass in lockstep takes about as long as those of a quarter of its cases would alone.
  if (frame.extent instanceof Column) warm(frame.body, (group.end - group.start) >> 2);
  frame.pass(crew, step);
  group.steps += frame.steps - 1;
  return true;
}
