import { element, letKeyboardScroll, setEnabled } from "../dom.ts";
import { keep, kept } from "../kept/store.ts";
import { copy } from "../notice.ts";
import { asSentence } from "../words.ts";
import { LANGUAGES, type Language, type Rule } from "./rule.ts";

/** A rule as code, in the language that the user last chose for this place. */
export class CodeView {
  readonly #place: HTMLElement;
  readonly #menu = element("select", "", ...LANGUAGES.map((name) => new Option(name, name)));
  readonly #copy = element("button", "", "Copy code");
  readonly #code = element("pre", "");
  readonly #notes = element("div", "");
  #rule: Rule | undefined;

  constructor(place: HTMLElement, first: Language) {
    this.#place = place;
    this.#menu.ariaLabel = "Language";
    this.#menu.value = kept<Language>(place.id) ?? first;
    this.#menu.addEventListener("change", () => {
      keep(place.id, this.#menu.value);
      this.show(this.#rule);
    });
    this.#copy.addEventListener("click", () => {
      if (this.#code.textContent) copy(this.#code.textContent, "code");
    });
    const head = element("div", "tile-head", element("h3", "", "As code"), this.#menu, this.#copy);
    place.append(head, this.#code, this.#notes);
    this.show(undefined);
  }

  show(rule: Rule | undefined): void {
    this.#rule = rule;
    this.#place.hidden = !rule;
    const { text = "", notes = [] } = rule?.codes[this.#menu.value as Language] ?? {};
    if (this.#code.textContent !== text) this.#code.textContent = text;
    this.#notes.replaceChildren(...notes.map((note) => element("p", "caution", asSentence(note))));
    setEnabled(this.#copy, text !== "");
    letKeyboardScroll([this.#code]);
  }
}
