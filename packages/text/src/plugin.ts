import { definePlugin, type Plugin } from "@pushvm/core";
import { characterInstructions } from "./instructions/characters.ts";
import { conversionInstructions } from "./instructions/conversions.ts";
import { elementInstructions } from "./instructions/elements.ts";
import { loopInstructions } from "./instructions/loops.ts";
import { replacingInstructions } from "./instructions/replacing.ts";
import { reshapingInstructions } from "./instructions/reshaping.ts";
import { rewritingInstructions } from "./instructions/rewriting.ts";
import { searchingInstructions } from "./instructions/searching.ts";
import { splittingInstructions } from "./instructions/splitting.ts";
import { CHAR, STRING } from "./stacks.ts";

/** The STRING and CHAR stacks and their instructions. */
export const text: Plugin<typeof STRING | typeof CHAR, "maxStringLength"> = definePlugin({
  name: "text",
  stacks: [STRING, CHAR],
  instructions: [
    ...elementInstructions,
    ...reshapingInstructions,
    ...rewritingInstructions,
    ...searchingInstructions,
    ...replacingInstructions,
    ...splittingInstructions,
    ...loopInstructions,
    ...characterInstructions,
    ...conversionInstructions,
  ],
  limits: { maxStringLength: 2 ** 20 },
});
