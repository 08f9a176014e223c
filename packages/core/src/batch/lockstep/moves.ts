// A move is all that the commonest steps need of their form, in the bits of one integer.
import type { Way } from "./ways.ts";

export type Move = number;

/** The move of an opcode whose form is yet to be made. */
export const UNKNOWN_MOVE: Move = 0;

/** Where each field after the way starts. The bundler writes an enum out as numbers, and no constant. */
export enum Field {
  Mask = 63,
  Needs = 8,
  Stack = 16,
  Target = 24,
}

/** A step does nothing unless `stack` has `needs` items. */
export function moveOf(way: Way, needs: number, stack: number, target: number): Move {
  return way | (needs << Field.Needs) | (stack << Field.Stack) | (target << Field.Target);
}

export const MAX_STACKS: number = Field.Mask + 1;
