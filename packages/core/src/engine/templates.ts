/**
 * JavaScript for one operation, made of numbers and the fixed text in this file: nothing from a
 * program or a plugin gets into it. The code expects these variables, for stack 3 and opcode 40:
 *
 *   s3  the stack      a3  its slots      n3  its size      f40  the function      share3  its hook
 */
import type { Operation } from "./operation.ts";

const lines = (parts: readonly string[]): string => parts.filter(Boolean).join("\n");

/** `onFull` gives the statement to run when a stack has grown past its room. */
export function operationCode(operation: Operation, onFull: (stack: number) => string): string {
  const { effects, args, results } = operation;
  const ready = effects.filter(({ needs }) => needs > 0).map((e) => `n${e.stack} >= ${e.needs}`);
  const read = args.map(({ stack, depth, shared }, position) =>
    lines([
      `const x${position} = a${stack}[n${stack} - ${depth + 1}];`,
      shared ? `share${stack}(x${position});` : "",
    ]),
  );
  const { compute, succeeded, outputs } = outcomeCode(operation);
  const commit = lines([
    ...effects.map(({ stack, pops, reached }) =>
      pops > 0 && !reached ? `n${stack} -= ${pops};` : "",
    ),
    ...results.map(({ stack, shared }, position) =>
      lines([
        shared ? `share${stack}(${outputs[position]});` : "",
        `a${stack}[n${stack}++] = ${outputs[position]};`,
      ]),
    ),
    ...effects
      .filter(({ pushes, pops, reached }) => pushes > (reached ? 0 : pops))
      .map(({ stack }) => onFull(stack)),
  ]);
  return `if (${ready.join(" && ") || "true"}) {
    ${lines(read)}
    ${compute}
    if (${succeeded}) { ${commit} } else { ${restoreCode(operation)} }
  }`;
}

interface OutcomeCode {
  readonly compute: string;
  readonly succeeded: string;
  readonly outputs: readonly string[];
}

function outcomeCode(operation: Operation): OutcomeCode {
  const { order, results } = operation;
  if (order) return { compute: "", succeeded: "true", outputs: order.map((from) => `x${from}`) };
  const outputs = results.map((_, position) => (results.length === 1 ? "y" : `y[${position}]`));
  const checks = [
    results.length === 0 ? "y !== false" : "y !== undefined",
    ...outputs.filter((_, position) => results[position]?.float).map((y) => `${y} - ${y} === 0`),
  ];
  return { compute: callCode(operation), succeeded: checks.join(" && "), outputs };
}

/** The function sees a stack that it reaches with its arguments popped, and may resize it. */
function callCode(operation: Operation): string {
  const { args, reaches, effects, node } = operation;
  const inputs = [...args.map((_, position) => `x${position}`), ...reaches.map((s) => `s${s}`)];
  const call = `f${node.op}(${[...inputs, "state"].join(", ")})`;
  const reached = effects.filter((effect) => effect.reached);
  if (reached.length === 0) return `const y = ${call};`;
  return lines([
    ...reached.map(({ stack, pops }) => `s${stack}.size = n${stack} - ${pops};`),
    "let y;",
    `try { y = ${call}; } catch (thrown) {`,
    ...reached.map(({ stack }) => `s${stack}.size = n${stack};`),
    "throw thrown; }",
    ...reached.map(({ stack }) => `n${stack} = s${stack}.size; a${stack} = s${stack}.items;`),
  ]);
}

function restoreCode({ effects }: Operation): string {
  return lines(effects.map(({ stack, pops, reached }) => (reached ? `n${stack} += ${pops};` : "")));
}

export function loadCode(stacks: readonly number[]): string {
  return lines(
    stacks.map(
      (s) => `const s${s} = state.stacks[${s}]; let a${s} = s${s}.items, n${s} = s${s}.size;`,
    ),
  );
}

export function storeCode(stacks: readonly number[]): string {
  return lines(stacks.map((stack) => `s${stack}.size = n${stack};`));
}
