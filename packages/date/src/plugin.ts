import { definePlugin, type Plugin } from "@pushvm/core";
import { calendarInstructions } from "./instructions/calendar.ts";
import { otherInstructions } from "./instructions/others.ts";
import { patternInstructions } from "./instructions/patterns.ts";
import { DATE } from "./stack.ts";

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
