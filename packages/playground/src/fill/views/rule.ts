import { element, find, onPress, setEnabled } from "../../dom.ts";
import { beforeLeaving } from "../../kept/store.ts";
import { copy } from "../../notice.ts";
import { CodeView } from "../../rules/code-view.ts";
import type { RuleFault } from "../../rules/rule.ts";
import type { Target } from "../sheet/sheet.ts";
import type { Actions, Scene, View } from "./view.ts";

/** The rule as a formula that can be typed over, and as code. */
export class RuleView implements View {
  readonly #area = find("rule", HTMLTextAreaElement);
  readonly #copy = onPress("copy-rule", () => copy(this.#area.value, "formula"));
  readonly #forget = onPress("forget-rule", () => {
    this.#area.focus();
    this.#use("");
  });
  readonly #code = new CodeView(find("fill-code", HTMLElement), "Excel");
  readonly #actions: Actions;
  #target: Target | undefined;
  /** What the field held before the user typed in it. */
  #shown = "";

  constructor(actions: Actions) {
    this.#actions = actions;
    this.#area.addEventListener("blur", () => this.#finish());
    beforeLeaving(() => this.#finish());
    this.#area.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.#area.value = this.#shown;
      if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
      event.preventDefault();
      this.#finish();
    });
  }

  draw({ session, target }: Scene): void {
    this.#target = target;
    find("fill-rule", HTMLElement).hidden = !target;
    const { formula, rule, ruleFault } = (target && session.answersAt(target.column)) ?? {};
    const heading = target ? session.sheet.names[target.column] : "";
    find("rule-title", HTMLElement).textContent = `Rule for ${heading}`;
    this.#area.placeholder = `${heading} = …`;
    const text = target?.rule ?? formula ?? "";
    if (this.#area.value === this.#shown && text !== this.#shown)
      this.#area.value = this.#shown = text;
    const fault = target?.rule && !session.isLearning(target.column) ? ruleFault : undefined;
    this.#area.ariaInvalid = String(fault !== undefined);
    find("rule-fault", HTMLElement).replaceChildren(...(fault ? drawFault(text, fault) : []));
    this.#forget.hidden = !target?.rule;
    setEnabled(this.#copy, text !== "");
    this.#code.show(rule);
  }

  #finish(): void {
    if (this.#area.value === this.#shown) return;
    this.#shown = this.#area.value;
    this.#use(this.#area.value);
  }

  /** An empty rule goes back to the search. */
  #use(text: string): void {
    const rule = text.trim() ? text : undefined;
    if (this.#target) this.#actions.edit({ kind: "fill", target: { ...this.#target, rule } });
  }
}

function drawFault(text: string, { message, offset, length }: RuleFault): HTMLElement[] {
  const end = offset + Math.max(length, 1);
  const place = element("mark", "", text.slice(offset, end) || " ");
  return [
    element("pre", "", text.slice(0, offset), place, text.slice(end)),
    element("p", "", message),
  ];
}
