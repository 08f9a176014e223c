import { element, find, letKeyboardScroll, onPress, setEnabled } from "../dom.ts";
import { copy } from "../notice.ts";
import { CodeView } from "../rules/code-view.ts";
import { count } from "../words.ts";
import { drawCurve, type Point } from "./curve.ts";
import { drawConstants, drawFit, drawPlot } from "./fit-view.ts";
import { drawFront } from "./front-view.ts";
import type { Candidate, Outcome, SampleRow, Standing } from "./outcome.ts";

const part = (id: string): HTMLElement => find(id, HTMLElement);

function setText(id: string, text: string): void {
  // Writing the same text again would drop a selection in it.
  if (part(id).textContent !== text) part(id).textContent = text;
}

/** One search: its figures and error curve while it runs, and then its formulas. */
export class SearchView {
  readonly #code = new CodeView(part("search-code"), "TypeScript");
  readonly #copy = onPress("copy-program", () => copy(part("best").textContent, "program"));
  readonly #open: HTMLButtonElement;
  readonly #candidateAt: (index: number) => Promise<Candidate | undefined>;
  #points: Point[] = [];
  #demo = "";

  constructor(
    openProgram: (program: string) => void,
    candidateAt: (index: number) => Promise<Candidate | undefined>,
  ) {
    this.#open = onPress("open-program", () => openProgram(this.#demo));
    this.#candidateAt = candidateAt;
    onPress("copy-formula", () => copy(part("formula").textContent, "formula"));
    this.clear();
  }

  clear(): void {
    for (const id of ["passed", "generations", "executions", "seconds", "best"]) setText(id, "");
    for (const id of ["measures", "front", "plots"]) part(id).replaceChildren();
    for (const id of ["search-rule", "sample"]) part(id).hidden = true;
    for (const id of ["progress", "rows-right"]) part(id).hidden = false;
    this.#points = [];
    this.#drawCurve(0);
    this.#code.show(undefined);
    setEnabled(this.#copy, false);
    setEnabled(this.#open, false);
  }

  showStanding(standing: Standing): void {
    const { generations, executions, seconds, error } = standing;
    setText("generations", count(generations));
    setText("executions", count(executions));
    setText("seconds", seconds.toFixed(1));
    this.#showProgram(standing);
    if (this.#points.at(-1)?.error !== error) this.#points.push({ generations, error });
    this.#drawCurve(generations);
  }

  showOutcome(outcome: Outcome): void {
    this.showStanding(outcome.standing);
    // The curve is by generations, so it says nothing of a rule that was built.
    part("progress").hidden = outcome.standing.generations === 0;
    const choose = async (index: number): Promise<void> => {
      const candidate = await this.#candidateAt(index);
      if (candidate) this.#showCandidate(candidate);
    };
    part("front").replaceChildren(...drawFront(outcome, choose));
    this.#showCandidate(outcome.chosen);
  }

  #showProgram({ program, passed, total }: Standing | Candidate): void {
    setText("passed", `${count(passed)} of ${count(total)}`);
    setText("best", program);
    setEnabled(this.#copy, true);
  }

  #showCandidate(candidate: Candidate): void {
    const { rule, cautions, fit, plots, demo, passed, total } = candidate;
    // Measurements are seldom hit exactly, so right and wrong say nothing of a fit to them.
    const isFit = fit.length > 0 && 2 * passed < total;
    this.#showProgram(candidate);
    part("rows-right").hidden = isFit;
    part("search-rule").hidden = rule.formula === null && cautions.length === 0;
    setText("formula", rule.formula ?? "This program cannot be written as a formula.");
    part("copy-formula").hidden = rule.formula === null;
    part("cautions").replaceChildren(...cautions.map((each) => element("p", "caution", each)));
    part("measures").replaceChildren(...fit.map(drawFit), ...drawConstants(candidate));
    part("plots").replaceChildren(...plots.map(drawPlot));
    this.#code.show(rule);
    part("sample").replaceChildren(...drawSample(candidate));
    part("sample").hidden = isFit;
    this.#demo = demo;
    setEnabled(this.#open, true);
    letKeyboardScroll(["best", "front", "sample"].map(part));
  }

  #drawCurve(generations: number): void {
    part("curve").replaceChildren(...drawCurve(this.#points, generations));
  }
}

function drawSample({ headings, sample }: Candidate): HTMLElement[] {
  const head = ["Row", ...headings, "Program"].map((name) => element("th", "", name));
  return [
    element("h3", "", "On a few rows"),
    element("table", "", element("tr", "", ...head), ...sample.map(drawRow)),
  ];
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
