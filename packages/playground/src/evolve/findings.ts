import type { Finding, TableOptions } from "@pushvm/table";
import { element } from "../dom.ts";
import { sentence } from "../words.ts";

/** The choices made where a table can be read in more than one way. */
export type Choices = Omit<TableOptions, "plugins" | "like">;

export function withChoices(before: Choices, chosen: Choices): Choices {
  return { ...before, ...chosen, types: { ...before.types, ...chosen.types } };
}

/** A warning or a problem, with a button for each other way to read the table. */
export function drawFinding(
  { message, alternatives }: Finding,
  kind: "problem" | "warning",
  choose: (chosen: Choices) => void,
): HTMLElement {
  const buttons = alternatives.map(({ effect, options }) => {
    const button = element("button", "", sentence(effect));
    button.addEventListener("click", () => choose(options));
    return button;
  });
  return element("p", kind, `${sentence(message)}.`, ...buttons);
}
