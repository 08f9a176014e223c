import type { Finding } from "@pushvm/table";
import { button, element } from "../dom.ts";
import { asSentence, capitalised } from "../words.ts";
import type { Choices } from "./choices.ts";

/** A warning or a problem, with a button for each other way to read the table. */
export function drawFinding(
  { message, alternatives }: Finding,
  kind: "problem" | "warning",
  choose: (chosen: Choices) => void,
): HTMLElement {
  const buttons = alternatives.map(({ effect, options }) =>
    button(capitalised(effect), () => choose(options)),
  );
  return element("p", kind, asSentence(message), ...buttons);
}
