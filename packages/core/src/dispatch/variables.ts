/**
 * The variables of generated code: the contract between the files that write it. To read the result, run
 * `npm run dispatch:source`. It is made of numbers and the fixed text in this folder, and nothing from a
 * program or a plugin gets into it.
 *
 * Constants, which `compile.ts` and `generated.ts` bind:
 *
 *   f40, node40          the function and the node of the instruction with opcode 40
 *   share3               the `share` hook of stack 3
 *   handlers             for each opcode, a function that takes its step on the real stacks
 *   tape                 the `Tape`; `cases`, `nodes`, `ends`, `integers`, `floats` and `frames` are its arrays
 *
 * For stack 3, in the loop if it is a local stack, and in a handler if the instruction declares it:
 *
 *   s3                   the `ItemStack`
 *   a3                   its slots; a constant of the loop for INTEGER and FLOAT, see `number-slots.ts`
 *   n3                   its size. `s3.size` is stale until `storeSizes`
 *   room3                the size past which the loop must return; INTEGER and FLOAT share `room`
 *
 * In the loop, where the top of EXEC is *frames*, ranges of the tape that lie above the real stack:
 *
 *   state, exec          the machine, and the real EXEC stack
 *   maxDepth             the most items that a stack may hold
 *   fuel                 the steps left, this one already taken off
 *   at                   the tape position of this step's node
 *   pc, end              the top frame, empty when they are equal
 *   top                  where the other frames end in `frames`
 *   extra                EXEC's whole size less `fuel`, so that counting a step also pops it
 *   flushing             set by a case that needs all of EXEC on the real stack
 *
 * Within one step: `x0`, `x1`, … are the arguments, `x0At` is the tape position of one from EXEC, and `y`
 * is what the function returned. Such scratch variables are `var`s, so that all cases share a few
 * registers, on whose number V8's compile time depends.
 *
 * `| 0` spares V8 an overflow check, and `=== true` a conversion.
 *
 * The rules:
 *
 * 1. Store a stack's size before calling anything that may look at that stack, and reload it afterwards.
 *    For EXEC, `FLUSH`. `engine/reentry.ts` refuses the looks that no declaration announces.
 * 2. A step may push first and check the room afterwards, since each stack has spare slots.
 * 3. Whatever moves a stack's slots also pauses the run. So after a call that may have, check `IS_PAUSED`
 *    before using `a3` again.
 * 4. A case ends with `continue` for the next step, `break steps` to return to the run loop, or `break` to
 *    leave its node to the handler.
 */
import type { Dialect } from "../dialect/dialect.ts";
import { LOCAL_STACKS } from "../engine/reentry.ts";
import { NO_FRAMES } from "./tape.ts";

export const IS_PAUSED = "state.paused === true";
export const EXEC_SIZE = "(extra + fuel | 0)";

export const stackOf = (stack: number): string => `s${stack}`;
export const slotsOf = (stack: number): string => `a${stack}`;
export const sizeOf = (stack: number): string => `n${stack}`;

export function roomOf(stack: number, dialect: Dialect): string {
  return numberStacks(dialect).includes(stack) ? "room" : `room${stack}`;
}

/** The stacks whose sizes the loop keeps in variables. */
export function localStacks(dialect: Dialect): number[] {
  return LOCAL_STACKS.map((name) => dialect.stackIndex(name));
}

/** The local stacks whose slots are `NumberSlots`. */
export function numberStacks(dialect: Dialect): [integers: number, floats: number] {
  return [dialect.stackIndex("INTEGER"), dialect.stackIndex("FLOAT")];
}

export function declareForLoop(dialect: Dialect): string {
  const locals = localStacks(dialect);
  const withOwnSlots = locals.filter((stack) => !numberStacks(dialect).includes(stack));
  return lines([
    "const { exec, maxDepth, stacks } = state;",
    ...locals.map((s) => `const s${s} = stacks[${s}]; let n${s} = s${s}.size | 0;`),
    ...withOwnSlots.map((s) => `const a${s} = s${s}.items, room${s} = s${s}.room;`),
    "const room = state.integers.room;",
    "fuel |= 0;",
    `let pc = 0, end = 0, top = ${NO_FRAMES}, extra = exec.size - fuel | 0;`,
  ]);
}

export function declareForHandler(stacks: readonly number[]): string {
  return lines(
    stacks.map(
      (s) => `const s${s} = state.stacks[${s}], a${s} = s${s}.items; let n${s} = s${s}.size;`,
    ),
  );
}

export function storeSizes(stacks: readonly number[]): string {
  return lines(stacks.map((s) => `s${s}.size = n${s};`));
}

export function reloadSizes(stacks: readonly number[]): string {
  return lines(stacks.map((s) => `n${s} = s${s}.size | 0;`));
}

export function lines(parts: readonly string[]): string {
  return parts.filter(Boolean).join("\n");
}
