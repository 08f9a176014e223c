import { definePlugin, type Plugin } from "@pushvm/core";
import { characterInstructions } from "./instructions/characters.ts";
import { classInstructions } from "./instructions/classes.ts";
import { conversionInstructions } from "./instructions/conversions.ts";
import { elementInstructions } from "./instructions/elements.ts";
import { formattingInstructions } from "./instructions/formatting.ts";
import { listLoopInstructions } from "./instructions/list-loops.ts";
import { listInstructions } from "./instructions/lists.ts";
import { loopInstructions } from "./instructions/loops.ts";
import { replacingInstructions } from "./instructions/replacing.ts";
import { reshapingInstructions } from "./instructions/reshaping.ts";
import { rewritingInstructions } from "./instructions/rewriting.ts";
import { searchingInstructions } from "./instructions/searching.ts";
import { splittingInstructions } from "./instructions/splitting.ts";
import { trimmingInstructions } from "./instructions/trimming.ts";
import { CHAR, STRING, STRINGVECTOR } from "./stacks.ts";
import { withUsage } from "./usage.ts";

/** The STRING, CHAR and STRINGVECTOR stacks and their instructions. */
export const text: Plugin<typeof STRING | typeof CHAR | typeof STRINGVECTOR, "maxStringLength"> =
  definePlugin({
    name: "text",
    pure: true,
    stacks: [STRING, CHAR, STRINGVECTOR],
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
      ...trimmingInstructions,
      ...formattingInstructions,
      ...classInstructions,
      ...listInstructions,
      ...listLoopInstructions,
    ].map(withUsage),
    limits: { maxStringLength: 2 ** 20 },
  });
