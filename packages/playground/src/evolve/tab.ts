import { find, onToggle, setAction, setEnabled } from "../dom.ts";
import { showStatus, type Tone } from "../status.ts";
import { onShortcut } from "../tabs.ts";
import { asSentence, messageOf } from "../words.ts";
import type { Outcome, Standing } from "./outcome.ts";
import { SearchView } from "./search-view.ts";
import { Searcher } from "./searcher.ts";
import { TableInput } from "./table-input.ts";
import type { Work } from "./work.ts";

type Verdict = readonly [Tone, title: string, detail: string];

const READY: Verdict = ["idle", "Ready", "Search for a rule that fits the table."];
const OUT_OF_DATE: Verdict = ["warn", "Out of date", "The table or its settings have changed."];

/** Joins the table to the search and its results. */
export class EvolveTab {
  readonly #searcher = new Searcher();
  readonly #status = find("evolve-status", HTMLElement);
  readonly #button = onToggle("evolve", () => (this.#isSearching ? this.#stop() : this.#search()));
  readonly #view: SearchView;
  readonly #table: TableInput;
  #isSearching = false;
  /** The last search, whose verdict holds only while its work is what the tab shows. */
  #last: { readonly work: Work; readonly verdict: Verdict } | undefined;

  constructor(openProgram: (program: string) => void) {
    this.#view = new SearchView(openProgram, (index) => this.#searcher.candidate(index));
    this.#table = new TableInput(
      (work) => this.#searcher.read(work),
      () => this.#showVerdict(),
    );
    onShortcut("evolve", "Enter", () => this.#button.click());
    find("law", HTMLInputElement).addEventListener("keydown", ({ key, isComposing }) => {
      if (key === "Enter" && !isComposing && !this.#isSearching) this.#search();
    });
    this.#table.restore();
  }

  async #search(): Promise<void> {
    const { work } = this.#table;
    this.#setSearching(true);
    this.#view.clear();
    this.#showProgress(work);
    try {
      const outcome = await this.#searcher.search(work, (standing) => {
        // A report may arrive after the result.
        if (!this.#isSearching) return;
        this.#view.showStanding(standing);
        if (this.#button.ariaDisabled !== "true") this.#showProgress(work, standing);
      });
      if (outcome) this.#view.showOutcome(outcome);
      // A reading may have been waiting in the worker that was cut off.
      else this.#table.refresh();
      this.#last = { work, verdict: verdictOf(work, outcome) };
    } catch (thrown) {
      this.#last = { work, verdict: ["bad", "Cannot evolve", asSentence(messageOf(thrown))] };
    }
    this.#setSearching(false);
    this.#showVerdict();
  }

  #stop(): void {
    setEnabled(this.#button, false);
    showStatus(this.#status, "busy", "Stopping", "and simplifying the best program.");
    this.#searcher.stop();
  }

  #showProgress({ law }: Work, standing?: Standing): void {
    if (law.trim()) showStatus(this.#status, "busy", "Fitting", "the constants of your law.");
    else if (standing && standing.passed === standing.total)
      showStatus(
        this.#status,
        "busy",
        "Every row is right",
        "Looking for a simpler rule. Stop to take this one.",
      );
    else showStatus(this.#status, "busy", "Evolving", "until a rule fits, or you stop it.");
  }

  #showVerdict(): void {
    if (this.#isSearching) return;
    const last = this.#last;
    if (last && JSON.stringify(last.work) === JSON.stringify(this.#table.work))
      showStatus(this.#status, ...last.verdict);
    else showStatus(this.#status, ...(last && last.verdict[0] !== "bad" ? OUT_OF_DATE : READY));
  }

  #setSearching(isSearching: boolean): void {
    this.#isSearching = isSearching;
    setAction(this.#button, isSearching ? "Stop" : "Evolve");
  }
}

function verdictOf({ law }: Work, outcome: Outcome | undefined): Verdict {
  if (outcome?.solved) return ["good", "Solved", "The program gets every row right."];
  if (outcome && law.trim())
    return outcome.chosen.cautions.length > 0
      ? ["warn", "Fitted", "your law, with doubts."]
      : ["good", "Fitted", "your law to the table."];
  if (outcome && !outcome.found && outcome.ended !== "aborted")
    return ["warn", "Not found", "No rule explains these rows better than a constant does."];
  if (outcome?.ended === "fit")
    return ["good", "Best fit", "No rule is exact, and what this one leaves looks like noise."];
  const title = outcome?.ended === "exhausted" ? "Ended" : "Stopped";
  return ["idle", title, "before it got every row right."];
}
