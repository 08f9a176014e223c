import { element, letKeyboardScroll } from "../dom.ts";
import { copy } from "../notice.ts";
import type { Rule } from "./rule.ts";

function tile(title: string, what: string, text: string, ...notes: HTMLElement[]): HTMLElement {
  const button = element("button", "", `Copy ${what}`);
  button.addEventListener("click", () => copy(text, what));
  const head = element("div", "tile-head", element("h3", "", title), button);
  return element("section", `tile ${what}`, head, element("pre", "", text), ...notes);
}

/** Draws the formula with its cautions, and the code. Without a rule, empties the place. */
export function showRule(place: HTMLElement, rule?: Rule): void {
  place.replaceChildren();
  if (!rule) return;
  const cautions = rule.cautions.map((caution) => element("p", "caution", caution));
  place.append(
    ...(rule.formula === null ? cautions : [tile("Formula", "formula", rule.formula, ...cautions)]),
    tile("TypeScript", "code", rule.code),
  );
  letKeyboardScroll([...place.querySelectorAll("pre")]);
}
