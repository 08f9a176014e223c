import type { Node } from "../../code/node.ts";
import { LOOP } from "../../code/opcodes.ts";
import { callOnce, map, mapNumbers, reorder } from "./calls.ts";
import type { ColumnPool } from "./column-pool.ts";
import type { Column } from "./columns.ts";
import type { Crew } from "./crew.ts";
import type { Forms } from "./forms.ts";
import type { Frame } from "./frames.ts";
import { gather } from "./gather.ts";
import { startLoop } from "./loops.ts";
import { Way } from "./ways.ts";

export const UNBOUND = -1;
export const NO_COLUMN = -2;

/** The inputs, as lockstep sees them. */
export interface Names {
  /** An input's number, `UNBOUND`, or `NO_COLUMN` for one whose values cannot be in lockstep. */
  inputNamed(name: string): number;
  stackOf(input: number): number;
  columnOf(input: number, pool: ColumnPool): Column;
}

/**
 * Takes the running group's steps until EXEC is empty, the state is paused or the group is at its
 * `stop`. Returns false if it is at a step that its cases must take one by one.
 */
export function takeSteps(crew: Crew, forms: Forms, names: Names, maxSteps: number): boolean {
  const { group, state } = crew;
  const { exec } = group;
  while (exec.size > 0 && group.steps < group.stop && state.paused === false) {
    const node = exec.items[--exec.size] as Node;
    group.steps++;
    const form = forms.of(node.op);
    switch (form.way) {
      case Way.Literal:
        group.stack(form.stack).push(node.value);
        continue;
      case Way.List: {
        if (exec.size + node.items.length > exec.room) break;
        exec.pushReversed(node.items);
        continue;
      }
      case Way.Name: {
        const input = names.inputNamed(node.value as string);
        if (input === UNBOUND) group.stack(form.stack).push(node.value);
        else if (input === NO_COLUMN || group.steps === maxSteps) break;
        else {
          // The name puts its literal on EXEC, which is a second step.
          group.stack(names.stackOf(input)).push(names.columnOf(input, crew.pool));
          group.steps++;
        }
        continue;
      }
      case Way.Frame: {
        const frame = node.value as Frame;
        if (group.steps - 1 + frame.steps > maxSteps) break;
        frame.pass(crew, node);
        group.steps += frame.steps - 1;
        continue;
      }
      case Way.Dup: {
        const stack = group.stack(form.stack);
        if (stack.size > 0) stack.push(stack.items[stack.size - 1]);
        continue;
      }
      case Way.Pop: {
        const stack = group.stack(form.stack);
        if (stack.size > 0) stack.size--;
        continue;
      }
      case Way.Swap: {
        const { items, size } = group.stack(form.stack);
        if (size < 2) continue;
        const lower = items[size - 2];
        items[size - 2] = items[size - 1];
        items[size - 1] = lower;
        continue;
      }
      case Way.Rot: {
        const { items, size } = group.stack(form.stack);
        if (size < 3) continue;
        const lowest = items[size - 3];
        items[size - 3] = items[size - 2];
        items[size - 2] = items[size - 1];
        items[size - 1] = lowest;
        continue;
      }
      case Way.Unary:
        mapNumbers(crew, form, 1, node);
        continue;
      case Way.Binary:
        mapNumbers(crew, form, 2, node);
        continue;
      case Way.ExecDup:
        if (exec.size === 0) continue;
        if ((exec.items[exec.size - 1] as Node).op === LOOP) break;
        exec.push(exec.items[exec.size - 1]);
        continue;
      case Way.Reorder:
        reorder(crew, form);
        continue;
      case Way.Map:
        map(crew, form, node);
        continue;
      case Way.Once:
        if (callOnce(crew, form, node)) continue;
        break;
      case Way.Yank:
      case Way.YankDup:
      case Way.Shove:
        if (gather(crew, form, node)) continue;
        break;
      case Way.Range:
      case Way.Count:
      case Way.Endless:
      case Way.Sequence:
        if (startLoop(crew, form, node)) continue;
        break;
    }
    exec.size++;
    group.steps--;
    return false;
  }
  return true;
}
