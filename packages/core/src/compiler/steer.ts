// Runs an instruction that only moves code, by its own function, on the code that a path knows.
import type { Node } from "../code/node.ts";
import type { Operation } from "../dialect/operation.ts";
import type { State } from "../engine/state.ts";
import { type Path, THE_LOOP } from "./path.ts";

/**
 * The path after the instruction on top of its EXEC, for one value of its boolean. Gives nothing if the
 * step needs code that is not known, or would write the loop out.
 */
export function steer(
  before: Path,
  { plan }: Operation,
  condition: boolean,
  state: State,
): Path | undefined {
  const path = before.copy();
  const { exec } = path;
  const known = (stack: number): Node[] | undefined => {
    if (state.stacks[stack] === state.exec) return exec;
    return state.stacks[stack] === state.code ? path.code : undefined;
  };
  path.take(1);
  const inputs: unknown[] = [];
  for (const { stack, depth, shared } of plan.args) {
    const input = known(stack) ? known(stack)?.at(-1 - depth) : condition;
    if (input === undefined || (shared && input === THE_LOOP)) return undefined;
    inputs.push(input);
  }
  for (const { stack, pops } of plan.effects) {
    const items = known(stack);
    if (items) items.length -= pops;
    else path.grow(stack, -pops);
  }
  const reached = plan.reaches.map(() => ({
    size: exec.length,
    push: (item: Node) => exec.push(item),
    drop: (count: number) => exec.splice(exec.length - count),
  }));
  const context = { instruction: (name: string) => state.instruction(name), startPass() {} };
  const outcome = plan.order ? undefined : plan.run?.(...inputs, ...reached, context);
  if (outcome === false) return undefined;
  const outputs = plan.order?.map((position) => inputs[position]) ?? [outcome].flat();
  for (const [position, { stack }] of plan.results.entries()) {
    known(stack)?.push(outputs[position] as Node);
  }
  return path;
}
