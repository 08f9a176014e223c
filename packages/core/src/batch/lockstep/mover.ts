import type { Node } from "../../code/node.ts";
import { Field, type Move } from "./moves.ts";
import { Layout, type Stacks } from "./stacks.ts";
import { Bound, type Term } from "./terms.ts";
import { Way } from "./ways.ts";

/** An input, as lockstep sees it. */
interface Named {
  readonly stack: number;
  /** Nothing if its values cannot be in lockstep. */
  readonly term: Term | undefined;
}

export type Inputs = ReadonlyMap<string, Named>;

/**
 * Takes steps for as long as they only move terms or defer a result, as most do, and gives the fuel
 * that is left. It changes nothing for the step at which it stops.
 */
export type Mover = (fuel: number, inputs: Inputs, defers: boolean) => number;

/**
 * V8 builds the arrays' addresses into the machine code, provided that the thread has one such closure
 * and it reads them ahead of its loop. `| 0` spares it a check for overflow.
 */
export function createMover(stacks: Stacks): Mover {
  return function moveTerms(steps, inputs, defers) {
    const { cells, sizes, terms, room } = stacks;
    const { moves, bounds, contents } = terms;
    const exec = stacks.exec.index & Field.Mask;
    let fuel = steps | 0;
    for (; fuel > 0; fuel--) {
      const rest = ((sizes[exec] as number) - 1) | 0;
      if (rest < 0) break;
      sizes[exec] = rest;
      const step = cells[(exec * Layout.Stride + rest) | 0] as Term;
      const move = moves[step] as Move;
      const stack = (move >> Field.Stack) & Field.Mask;
      const size = sizes[stack] as number;
      const needs = (move >> Field.Needs) & Field.Mask;
      if (size < needs) continue;
      const end = (stack * Layout.Stride + size) | 0;
      const way: Way = move & Field.Mask;
      switch (way) {
        case Way.FloatLiteral:
          if (size >= room) break;
          bounds[step] = Math.abs((contents[step] as Node).value as number);
          cells[end] = step;
          sizes[stack] = size + 1;
          continue;
        case Way.Literal:
          if (size >= room) break;
          cells[end] = step;
          sizes[stack] = size + 1;
          continue;
        case Way.Name: {
          const input = inputs.get((contents[step] as Node).value as string);
          if (input?.term === undefined || fuel === 1) break;
          const target = input.stack & Field.Mask;
          const depth = sizes[target] as number;
          if (depth >= room) break;
          cells[(target * Layout.Stride + depth) | 0] = input.term;
          sizes[target] = depth + 1;
          // The name puts its literal on EXEC, which is a second step.
          fuel--;
          continue;
        }
        case Way.List: {
          const { items } = contents[step] as Node;
          const { length } = items;
          if (rest + length > room) break;
          const first = terms.reserve(length);
          const top = exec * Layout.Stride + rest + length - 1;
          const byOpcode = terms.forms.moves;
          for (let at = 0; at < length; at++) {
            const node = items[at] as Node;
            moves[(first + at) | 0] = byOpcode[node.op] as Move;
            contents[(first + at) | 0] = node;
            cells[(top - at) | 0] = (first + at) | 0;
          }
          sizes[exec] = rest + length;
          continue;
        }
        case Way.Dup: {
          const top = cells[(end - 1) | 0] as Term;
          if (size >= room || ((moves[top] as Move) & Field.Mask) === Way.Frame) break;
          cells[end] = top;
          sizes[stack] = size + 1;
          continue;
        }
        case Way.Pop:
          sizes[stack] = size - 1;
          continue;
        case Way.Swap: {
          const lower = cells[end - 2] as Term;
          cells[end - 2] = cells[end - 1] as Term;
          cells[end - 1] = lower;
          continue;
        }
        case Way.Rot: {
          const lowest = cells[end - 3] as Term;
          cells[end - 3] = cells[end - 2] as Term;
          cells[end - 2] = cells[end - 1] as Term;
          cells[end - 1] = lowest;
          continue;
        }
        case Way.Total:
        case Way.Growing: {
          const a = cells[end - needs] as Term;
          const b = cells[end - 1] as Term;
          const target = (move >> Field.Target) & Field.Mask;
          const bound =
            way === Way.Total
              ? Bound.Integer
              : ((bounds[a] as number) + 1) * ((bounds[b] as number) + 1);
          if (defers === false || bound >= Bound.Safe || (sizes[target] as number) >= room) break;
          sizes[stack] = size - needs;
          const depth = sizes[target] as number;
          cells[(target * Layout.Stride + depth) | 0] = terms.deferCall(step, a, b, bound);
          sizes[target] = depth + 1;
          continue;
        }
      }
      sizes[exec] = rest + 1;
      break;
    }
    return fuel;
  };
}
