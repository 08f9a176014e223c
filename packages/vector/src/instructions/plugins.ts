import {
  type Context,
  definePlugin,
  type Instruction,
  type Plugin,
  type StackType,
} from "@pushvm/core";
import type { Vector } from "../handle.ts";
import type { VectorKind } from "../kind.ts";
import { bools, floats, heap, ints } from "../kinds.ts";
import { withNotation } from "../notation/instructions.ts";
import { boolInstructions } from "./bool.ts";
import { conversionInstructions } from "./conversions.ts";
import { elementInstructions } from "./elements.ts";
import { floatInstructions } from "./float.ts";
import { withForecasts } from "./forecasts.ts";
import { intInstructions } from "./int.ts";
import { loopInstructions } from "./loops.ts";
import { numericInstructions } from "./numeric.ts";
import { reshapingInstructions } from "./reshaping.ts";
import { searchingInstructions } from "./searching.ts";
import { withUsage } from "./usage.ts";

/** The stack of boolean vectors, for other plugins' instructions. */
export const BOOLVECTOR: StackType<"BOOLVECTOR", Vector, boolean[]> = bools.stack;
/** The stack of integer vectors, for other plugins' instructions. */
export const INTVECTOR: StackType<"INTVECTOR", Vector, number[]> = ints.stack;
/** The stack of float vectors, for other plugins' instructions. */
export const FLOATVECTOR: StackType<"FLOATVECTOR", Vector, number[]> = floats.stack;

const PACKAGE = "@pushvm/vector";

type VectorPlugin<Type extends StackType> = Plugin<Type, "maxVectorLength">;

function betweenSteps(context: Context): void {
  heap.betweenSteps(context);
}

function vectorPlugin<Name extends string, Scalar>(
  name: string,
  kind: VectorKind<Scalar, Name>,
  own: readonly Instruction[],
): VectorPlugin<StackType<Name, Vector, Scalar[]>> {
  const shared = [
    elementInstructions,
    reshapingInstructions,
    searchingInstructions,
    loopInstructions,
    conversionInstructions,
  ].flatMap((instructionsOf) => instructionsOf(kind));
  return definePlugin({
    name,
    package: PACKAGE,
    pure: true,
    stacks: [kind.stack],
    instructions: withNotation(
      withUsage(withForecasts([...shared, ...own], kind)),
      kind.scalar.name,
    ),
    limits: { maxVectorLength: 2 ** 20 },
    betweenSteps,
  });
}

/** The BOOLVECTOR stack and its instructions. */
export const boolVector: VectorPlugin<typeof BOOLVECTOR> = vectorPlugin(
  "boolVector",
  bools,
  boolInstructions,
);

/** The INTVECTOR stack and its instructions. */
export const intVector: VectorPlugin<typeof INTVECTOR> = vectorPlugin("intVector", ints, [
  ...numericInstructions(ints),
  ...intInstructions,
]);

/** The FLOATVECTOR stack and its instructions. */
export const floatVector: VectorPlugin<typeof FLOATVECTOR> = vectorPlugin("floatVector", floats, [
  ...numericInstructions(floats),
  ...floatInstructions,
]);

/** All three vector plugins. */
export const vectors: VectorPlugin<typeof BOOLVECTOR | typeof INTVECTOR | typeof FLOATVECTOR> =
  definePlugin({
    name: "vectors",
    package: PACKAGE,
    pure: true,
    includes: [boolVector, intVector, floatVector],
  });
