import { definePlugin, type Plugin } from "@pushvm/core";
import { DATE } from "../stack.ts";
import { calendarInstructions } from "./calendar.ts";
import { otherInstructions } from "./others.ts";
import { patternInstructions } from "./patterns.ts";

/** The DATE stack and its instructions. */
export const date: Plugin<typeof DATE, "maxStringLength"> = definePlugin({
  name: "date",
  package: "@pushvm/date",
  pure: true,
  stacks: [DATE],
  instructions: [...patternInstructions, ...calendarInstructions, ...otherInstructions],
  // Shared with the text plugin.
  limits: { maxStringLength: 2 ** 20 },
});
