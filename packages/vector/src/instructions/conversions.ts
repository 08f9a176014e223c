import { defineInstruction, type Instruction } from "@pushvm/core";
import { Element } from "../../assembly/codes.ts";
import type { VectorKind } from "../kind.ts";
import { bools, floats, ints } from "../kinds.ts";
import { describer, generate } from "./shared.ts";

function convert(stored: number, to: Element): number {
  if (to === Element.Bool) return stored === 0 ? 0 : 1;
  // Storing an integer truncates it.
  return to === Element.Int ? Math.max(-2147483648, Math.min(stored, 2147483647)) : stored;
}

/** Into `kind` from each of the other two, where that is loaded. */
export function conversionInstructions(kind: VectorKind): Instruction[] {
  const { element, scalar } = kind;
  const sources: VectorKind[] = [bools, ints, floats].filter((source) => source !== kind);
  return sources.map((source) =>
    defineInstruction({
      ...describer(kind)(
        `FROM${source.name}`,
        `\`v → v\` with each element converted as by \`${scalar.name}.FROM${source.scalar.name}\`.`,
        source.samples[0],
      ),
      takes: [source.stack],
      gives: [kind.stack],
      optional: true,
      run: (v, context) =>
        generate(element, v.length, context, (index) => convert(v.at(index), element)),
    }),
  );
}
