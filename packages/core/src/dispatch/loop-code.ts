// The generated loop, around its cases. `variables.ts` explains the names.
import type { Dialect } from "../dialect/dialect.ts";
import type { Operation } from "../dialect/operation.ts";
import { codeOfEachOp, inlineOperations, USE_REAL_STACK } from "./cases.ts";
import { FLUSH } from "./exec-code.ts";
import { NO_FRAMES } from "./tape.ts";
import { inDummyLoops, withDummyLabels } from "./v8.ts";
import {
  declareForLoop,
  IS_PAUSED,
  localStacks,
  reloadSizes,
  roomOf,
  sizeOf,
  storeSizes,
} from "./variables.ts";

export interface LoopCode {
  /** The source of a `Dispatch`. */
  readonly source: string;
  /** For each opcode, the number of its case. */
  readonly caseOfOp: readonly number[];
  /** The instructions whose functions it may call. */
  readonly operations: readonly Operation[];
}

/**
 * Makes the top frame hold an item, or ends the loop. It takes two from the real stack, or an instruction
 * there that takes the next item, such as `EXEC.DUP`, could keep the run off the tape for good.
 */
const NEXT_FRAME = `if (pc === end) {
  if (top !== ${NO_FRAMES}) {
    top = top - 2 | 0; pc = frames[top]; end = frames[top + 1 | 0];
  } else {
    if (exec.size === 0 || ${IS_PAUSED}) break;
    var first = tape.locate(exec.items[--exec.size]) | 0;
    if (exec.size !== 0) {
      var second = tape.locate(exec.items[--exec.size]) | 0;
      frames[top] = second; frames[top + 1 | 0] = ends[second]; top = top + 2 | 0;
    }
    pc = first; end = ends[pc];
  }
}`;

export function loopCode(dialect: Dialect): LoopCode {
  const operations = inlineOperations(dialect);
  const codeOfOp = codeOfEachOp(dialect, operations);
  // Opcodes with the same code share a case, and the first case is the tape's `FLUSHING_CASE`.
  const cases = [...new Set([USE_REAL_STACK, ...codeOfOp])];
  return {
    source: dispatchCode(dialect, cases),
    caseOfOp: codeOfOp.map((code) => cases.indexOf(code)),
    operations,
  };
}

function dispatchCode(dialect: Dialect, cases: readonly string[]): string {
  const locals = localStacks(dialect);
  const isAnyFull = locals.map((s) => `${sizeOf(s)} > ${roomOf(s, dialect)}`).join(" || ");
  const body = `${declareForLoop(dialect)}
    try {
      ${inDummyLoops(stepsCode(locals, cases))}
    } catch (thrown) {
      state.fail(nodes[pc - 1], thrown);
    }
    ${FLUSH}
    ${storeSizes(locals)}
    if (${isAnyFull}) state.pause();`;
  return `function dispatch(state, fuel) { ${withDummyLabels(body)} return fuel; }`;
}

function stepsCode(locals: readonly number[], cases: readonly string[]): string {
  return `steps: while (fuel > 0) {
    ${NEXT_FRAME}
    const at = pc;
    pc = pc + 1 | 0; fuel = fuel - 1 | 0;
    let flushing = false;
    switch (cases[at]) {
      ${cases.map((code, index) => `case ${index}: { ${code} }`).join("\n")}
    }
    if (flushing) { ${FLUSH} }
    ${storeSizes(locals)}
    var node = nodes[at];
    handlers[node.op](state, node);
    ${reloadSizes(locals)}
    if (flushing) extra = exec.size - fuel | 0;
    if (${IS_PAUSED}) break;
  }`;
}
