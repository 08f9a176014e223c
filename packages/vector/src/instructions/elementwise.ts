import { type Context, defineInstruction, INTEGER, type Instruction } from "@pushvm/core";
import { Element, type Operator } from "../../assembly/codes.ts";
import { arena } from "../arena.ts";
import type { Handle } from "../handle.ts";
import type { VectorKind } from "../kind.ts";
import { heap } from "../kinds.ts";
import { describer } from "./shared.ts";

export interface Elementwise {
  readonly operator: Operator;
  /** The instruction that takes an offset, and the one that takes none. */
  readonly symbol: string;
  readonly word: string;
  readonly caveat?: string;
}

/** A kernel that may find a NOOP halfway needs a new vector, to leave its argument whole. */
export function resultFor(vector: Handle, mayOverflow: boolean, context: Context): Handle {
  if (mayOverflow) return heap.create(vector.element, vector.length, context);
  return heap.overwritable(vector, context);
}

function combine(
  operator: Operator,
  a: Handle,
  b: Handle,
  offset: number,
  context: Context,
): Handle | undefined {
  // With no overlap, the kernel would work out an address far outside both vectors.
  if (offset >= a.length || offset <= -b.length) return a;
  const result = resultFor(a, a.element === Element.Float, context);
  const left = heap.read(a, context);
  const right = heap.read(b, context);
  const { kernels } = arena();
  const { element, length } = a;
  if (
    kernels.combine(element, operator, result.address, left, length, right, b.length, offset) === 0
  )
    return undefined;
  heap.recycle(b, a === b ? 2 : 1);
  return result;
}

export function elementwiseInstructions(
  kind: VectorKind,
  { operator, symbol, word, caveat = "" }: Elementwise,
): Instruction[] {
  const V = kind.stack;
  const describe = describer(kind);
  return [
    defineInstruction({
      ...describe(
        symbol,
        `\`a b offset → a\` with \`a[k+offset] ${symbol} b[k]\` wherever both exist.${caveat}`,
        "$v $w 1",
      ),
      takes: [V, V, INTEGER],
      gives: [V],
      run: (a, b, offset, context) => combine(operator, a, b, offset, context),
    }),
    defineInstruction({
      ...describe(
        word,
        `\`a b → a\` with \`a[k] ${symbol} b[k]\` wherever both exist.${caveat}`,
        "$v $w",
      ),
      takes: [V, V],
      gives: [V],
      run: (a, b, context) => combine(operator, a, b, 0, context),
    }),
  ];
}
