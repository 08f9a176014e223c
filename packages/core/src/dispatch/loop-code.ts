import type { Dialect } from "../dialect/dialect.ts";
import { localStacks, roomOf, sharedStacks } from "./cases.ts";
import { FLUSH, IS_PAUSED, reloadSizes, storeSizes } from "./stack-code.ts";
import { NO_FRAMES } from "./tape.ts";

/**
 * Loops that run once, around the real one: V8 puts off on-stack replacement longest at this depth. A call
 * that enters a replacement counts none of its instructions, so V8 would stop inlining them as rare.
 */
const ENCLOSING_LOOPS = 5;

/** The source of a `Dispatch` with the given cases. */
export function loopCode(dialect: Dialect, cases: readonly string[]): string {
  const locals = localStacks(dialect);
  const own = locals.filter((stack) => !sharedStacks(dialect).includes(stack));
  return `function dispatch(state, fuel) {
    switch (fuel) {
      default: {
        const { exec, maxDepth, stacks } = state;
        ${locals.map((s) => `const s${s} = stacks[${s}]; let n${s} = s${s}.size | 0;`).join("\n")}
        ${own.map((s) => `const a${s} = s${s}.items, room${s} = s${s}.room;`).join("\n")}
        const room = state.integers.room;
        fuel |= 0;
        let pc = 0, end = 0, top = ${NO_FRAMES}, extra = exec.size - fuel | 0;
        try {
          ${"while (fuel > 0) {".repeat(ENCLOSING_LOOPS)}
          steps: while (fuel > 0) {
            if (pc === end) {
              if (top !== ${NO_FRAMES}) {
                top = top - 2 | 0; pc = frames[top]; end = frames[top + 1 | 0];
              } else {
                if (exec.size === 0 || ${IS_PAUSED}) break;
                pc = tape.locate(exec.items[--exec.size]) | 0; end = ends[pc];
              }
            }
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
          }
          ${"break; }".repeat(ENCLOSING_LOOPS)}
        } catch (thrown) {
          state.fail(nodes[pc - 1], thrown);
        }
        ${FLUSH}
        ${storeSizes(locals)}
        if (${locals.map((s) => `n${s} > ${roomOf(s, dialect)}`).join(" || ")}) state.paused = true;
      }
      // Six labels make V8 use a jump table, which the idle call relies on.
      case 0: case -1: case -2: case -3: case -4: case -5:
    }
    return fuel;
  }`;
}
