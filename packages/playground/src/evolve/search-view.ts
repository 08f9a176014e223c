import { element, find, letKeyboardScroll, onPress, setEnabled } from "../dom.ts";
import { copy } from "../notice.ts";
import { count } from "../words.ts";
import { drawCurve, type Point } from "./curve.ts";
import type { Outcome, SampleRow, Standing } from "./outcome.ts";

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

  showOutcome({ demo, headings, sample, ...standing }: Outcome): void {
    this.showStanding(standing);
    this.#demo = demo;
    const head = ["Row", ...headings, "Program"].map((name) => element("th", "", name));
    this.#sample.replaceChildren(
      element("h3", "", "On a few rows"),
      element("table", "", element("tr", "", ...head), ...sample.map(drawRow)),
    );
    this.#sample.hidden = false;
    setEnabled(this.#open, true);
    letKeyboardScroll([find("best", HTMLElement), this.#sample]);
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
