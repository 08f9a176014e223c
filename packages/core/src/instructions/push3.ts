import { definePlugin, type Plugin } from "../plugin/plugin.ts";
import { CODE, EXEC, NAME } from "../stacks/code.ts";
import { BOOLEAN, FLOAT, INTEGER } from "../stacks/scalars.ts";
import { booleanInstructions } from "./boolean.ts";
import { codeBuildingInstructions } from "./code-building.ts";
import { codeQueryInstructions } from "./code-queries.ts";
import { controlInstructions } from "./control.ts";
import { floatInstructions } from "./float.ts";
import { integerInstructions } from "./integer.ts";
import { loopInstructions } from "./loops.ts";
import { withNotation } from "./notation.ts";
import { randomInstructions } from "./random.ts";
import { roundingInstructions } from "./rounding/instructions.ts";

/** Push3 is a plugin like any other, except that it is always loaded. */
export const push3: Plugin = definePlugin({
  name: "core",
  pure: true,
  stacks: [INTEGER, FLOAT, BOOLEAN, NAME, CODE, EXEC],
  instructions: [
    ...[...integerInstructions, ...floatInstructions, ...booleanInstructions].map(withNotation),
    ...controlInstructions,
    ...loopInstructions,
    ...codeBuildingInstructions,
    ...codeQueryInstructions,
    ...randomInstructions,
    ...roundingInstructions,
  ],
});
