import { element, find, letKeyboardScroll } from "../dom.ts";
import { count } from "../words.ts";
import { drawPlot } from "./draw-plot.ts";
import { BINDINGS, type Item, type Pile } from "./picture.ts";

/** These have a column of their own, in this order. */
const PROGRAM_PILES = ["EXEC", "CODE", BINDINGS];

export class StacksView {
  readonly #area = find("stacks", HTMLElement);
  /** A stack that has held something keeps its place, so the others hold still during stepping. */
  readonly #used = new Set<string>();

  /** For a new program. While one cannot run, as often during typing, the last picture just fades. */
  restart(canRun: boolean): void {
    this.#used.clear();
    this.#area.inert = !canRun;
  }

  draw(piles: readonly Pile[]): void {
    for (const { name, size } of piles) if (size > 0) this.#used.add(name);
    const drawn = (names: readonly string[]): HTMLElement[] =>
      names.flatMap((name) => piles.filter((pile) => pile.name === name)).map(drawPile);
    const used = [...this.#used];
    find("program-stacks", HTMLElement).replaceChildren(
      ...drawn(PROGRAM_PILES.filter((name) => name === "EXEC" || used.includes(name))),
    );
    find("data-stacks", HTMLElement).replaceChildren(
      ...drawn(used.filter((name) => !PROGRAM_PILES.includes(name))),
    );
    letKeyboardScroll([this.#area, ...this.#area.querySelectorAll("ol")]);
  }
}

function drawPile({ name, size, items, growth = 0 }: Pile): HTMLElement {
  const heading = element("h3", "", element("span", "name", name));
  if (growth !== 0) {
    heading.append(
      element("span", "growth", `${growth > 0 ? "+" : "−"}${count(Math.abs(growth))}`),
    );
  }
  heading.append(element("span", "size", count(size)));
  const pile = element("section", "pile", heading, element("ol", "", ...items.map(drawItem)));
  if (size === 0) pile.append(element("p", "rest", "empty"));
  if (size > items.length)
    pile.append(element("p", "rest", `and ${count(size - items.length)} more`));
  pile.dataset.name = name;
  return pile;
}

function drawItem({ text, plot, changed }: Item): HTMLElement {
  // A vector has no spaces, and would otherwise wrap in the middle of a number.
  const parts = text.split(/(?<=,)/).flatMap((part) => [part, element("wbr", "")]);
  const shown = element(changed ? "mark" : "span", "value", ...parts);
  return element("li", changed ? "changed" : "", shown, ...(plot ? [drawPlot(plot)] : []));
}
