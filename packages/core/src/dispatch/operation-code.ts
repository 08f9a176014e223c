// JavaScript for one instruction. `variables.ts` explains the names.
import type { Operation } from "../dialect/operation.ts";
import type { StackCode } from "./stack-code.ts";
import { lines, reloadSizes, sizeOf, stackOf } from "./variables.ts";

/** What differs between a case of the loop, a handler and a compiled loop. */
export interface Site {
  /** The statement for an instruction that lacks an argument. */
  readonly skip: string;
  /** The statement, if any, for a function that declines. */
  readonly declined?: string;
  stackCode(stack: number): StackCode;
  /** The statement that ends the instruction, for a stack that has grown. */
  checkRoom(stack: number): string;
}

export function operationCode(operation: Operation, site: Site): string {
  const { effects, args, results, order } = operation.plan;
  const ready = effects.flatMap(
    ({ stack, needs }) => (needs > 0 && site.stackCode(stack).holds(needs)) || [],
  );
  const reads = args.map(({ stack, depth, shared }, position) =>
    lines([
      site.stackCode(stack).read(`x${position}`, depth),
      shared ? `share${stack}(x${position});` : "",
    ]),
  );
  const outputs = results.map((_, position) => {
    if (order) return `x${order[position]}`;
    return `${results[position]?.boolean ? "!!" : ""}${results.length === 1 ? "y" : `y[${position}]`}`;
  });
  const commit = lines([
    ...results.map(({ stack, shared }, position) =>
      shared ? `share${stack}(${outputs[position]});` : "",
    ),
    ...effects.map(({ stack, pops, reached }) => {
      const values = outputs.filter((_, position) => results[position]?.stack === stack);
      if (!reached) return site.stackCode(stack).replace(pops, values, order !== undefined);
      // The function may have made the stack move to other slots.
      return lines(values.map((value) => `${stackOf(stack)}.push(${value}); ${sizeOf(stack)}++;`));
    }),
    ...effects.map(({ stack, pushes, pops, reached }) =>
      pushes > pops && !reached ? site.checkRoom(stack) : "",
    ),
  ]);
  return lines([
    ready.length > 0 ? `if (!(${ready.join(" && ")})) ${site.skip}` : "",
    ...reads.reverse(),
    order ? commit : callCode(operation, site, outputs, commit),
  ]);
}

function callCode(operation: Operation, site: Site, outputs: string[], commit: string): string {
  const { args, reaches, results, effects } = operation.plan;
  const { node } = operation;
  const variables = args.map((_, position) => `x${position}`);
  const call = `f${node.op}(${[...variables, ...reaches.map(stackOf), "state"].join(", ")})`;
  const succeeded = [
    results.length === 0 ? "y !== false" : "y !== undefined",
    ...outputs.flatMap((y, position) => (results[position]?.float ? isFiniteCode(y) : [])),
  ].join(" && ");
  const reached = effects.filter((effect) => effect.reached);
  const undo = lines([
    ...reached.map(({ stack, pops }) => (pops > 0 ? `${sizeOf(stack)} += ${pops};` : "")),
    ...effects.map(({ stack }) =>
      site
        .stackCode(stack)
        .unread(variables.filter((_, position) => args[position]?.stack === stack)),
    ),
  ]);
  if (reached.length === 0 && undo === "")
    return `var y = ${call}; if (${succeeded}) { ${commit} } ${site.declined ? `else ${site.declined}` : ""}`;
  // The function sees a stack that it reaches with its arguments popped, and may resize it.
  const reload = reloadSizes(reached.map(({ stack }) => stack));
  return `${lines(reached.map(({ stack, pops }) => `${stackOf(stack)}.size = ${sizeOf(stack)} - ${pops} | 0;`))}
    done: {
      try {
        var y = ${call};
        if (${succeeded}) { ${reload} ${commit} break done; }
      } catch (thrown) { state.fail(node${node.op}, thrown); }
      ${reload} ${undo}
    }`;
}

/** `Number.isFinite` in fewer machine instructions. */
function isFiniteCode(value: string): string {
  return `typeof ${value} === "number" && ${value} - ${value} === 0`;
}
