import { definePlugin, type Plugin } from "@pushvm/core";
import { withNotation } from "../notation/instructions.ts";
import { CHAR, STRING, STRINGVECTOR } from "../stacks.ts";
import { characterInstructions } from "./characters.ts";
import { classInstructions } from "./classes.ts";
import { conversionInstructions } from "./conversions.ts";
import { elementInstructions } from "./elements.ts";
import { formattingInstructions } from "./formatting.ts";
import { listLoopInstructions } from "./list-loops.ts";
import { listInstructions } from "./lists.ts";
import { loopInstructions } from "./loops.ts";
import { numberInstructions } from "./numbers.ts";
import { replacingInstructions } from "./replacing.ts";
import { reshapingInstructions } from "./reshaping.ts";
import { rewritingInstructions } from "./rewriting.ts";
import { searchingInstructions } from "./searching.ts";
import { splittingInstructions } from "./splitting.ts";
import { trimmingInstructions } from "./trimming.ts";
import { withUsage } from "./usage.ts";

/** The STRING, CHAR and STRINGVECTOR stacks and their instructions. */
export const text: Plugin<typeof STRING | typeof CHAR | typeof STRINGVECTOR, "maxStringLength"> =
  definePlugin({
    name: "text",
    package: "@pushvm/text",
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
      ...numberInstructions,
    ]
      .map(withUsage)
      .map(withNotation),
    limits: { maxStringLength: 2 ** 20 },
  });
