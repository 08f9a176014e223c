import { element, find, letKeyboardScroll, onPress, setEnabled } from "../dom.ts";
import { copy } from "../notice.ts";
import { count } from "../words.ts";
import { drawCurve, type Point } from "./curve.ts";
import { drawMeasures } from "./fit-view.ts";
import type { Outcome, SampleRow, Standing } from "./outcome.ts";
import { showRule } from "./rule-view.ts";

function setText(id: string, text: string): void {
  const target = find(id, HTMLElement);
  // Writing the same text again would drop a selection in it.
  if (target.textContent !== text) target.textContent = text;
}

/** The figures, the error curve and the best program of one search. */
export class SearchView {
  readonly #sample = find("sample", HTMLElement);
  readonly #copy = onPress("copy-program", () =>
    copy(find("best", HTMLElement).textContent, "program"),
  );
  readonly #open: HTMLButtonElement;
  #points: Point[] = [];
  #demo = "";

  constructor(openProgram: (program: string) => void) {
    this.#open = onPress("open-program", () => openProgram(this.#demo));
    this.clear();
  }

  clear(): void {
    for (const id of ["passed", "generations", "executions", "seconds", "best"]) setText(id, "");
    this.#points = [];
    this.#drawCurve(0);
    this.#sample.hidden = true;
    for (const id of ["search-rule", "measures"]) find(id, HTMLElement).replaceChildren();
    find("progress", HTMLElement).hidden = false;
    setEnabled(this.#copy, false);
    setEnabled(this.#open, false);
  }

  showStanding(standing: Standing): void {
    const { passed, total, generations, executions, seconds, error, program } = standing;
    setText("passed", `${count(passed)} of ${count(total)}`);
    setText("generations", count(generations));
    setText("executions", count(executions));
    setText("seconds", seconds.toFixed(1));
    setText("best", program);
    if (this.#points.at(-1)?.error !== error) this.#points.push({ generations, error });
    this.#drawCurve(generations);
    setEnabled(this.#copy, true);
  }

  showOutcome(outcome: Outcome): void {
    const { demo, headings, sample, rule, generations } = outcome;
    this.showStanding(outcome);
    showRule(find("search-rule", HTMLElement), rule);
    find("measures", HTMLElement).replaceChildren(...drawMeasures(outcome));
    // The curve is by generations, so it says nothing of a rule that was built.
    find("progress", HTMLElement).hidden = generations === 0;
    this.#demo = demo;
    const head = ["Row", ...headings, "Program"].map((name) => element("th", "", name));
    this.#sample.replaceChildren(
      element("h3", "", "On a few rows"),
      element("table", "", element("tr", "", ...head), ...sample.map(drawRow)),
    );
    this.#sample.hidden = false;
    setEnabled(this.#open, true);
    letKeyboardScroll([
      find("best", HTMLElement),
      ...document.querySelectorAll<HTMLElement>(".listing"),
    ]);
  }

  #drawCurve(generations: number): void {
    find("curve", HTMLElement).replaceChildren(...drawCurve(this.#points, generations));
  }
}

function drawRow({ number, cells, wrong }: SampleRow): HTMLElement {
  const verdict =
    wrong === undefined ? element("td", "right", "right") : element("td", "wrong", `gave ${wrong}`);
  return element(
    "tr",
    "",
    ...[String(number), ...cells].map((cell) => element("td", "", cell)),
    verdict,
  );
}
