import { find, onPress, setAction, setEnabled } from "../dom.ts";
import { DEFAULT_SEED } from "../setup.ts";
import { showStatus } from "../status.ts";
import { onShortcut } from "../tabs.ts";
import { messageOf, sentence } from "../words.ts";
import { SearchView } from "./search-view.ts";
import { Searcher } from "./searcher.ts";
import { TableInput } from "./table-input.ts";

/** Joins the table to the search and its results. */
export class EvolveTab {
  readonly #searcher = new Searcher();
  readonly #table = new TableInput((source) => this.#searcher.read(source));
  readonly #seed = find("search-seed", HTMLInputElement);
  readonly #status = find("evolve-status", HTMLElement);
  readonly #button = onPress("evolve", () => (this.#isSearching ? this.#stop() : this.#search()));
  readonly #view: SearchView;
  #isSearching = false;

  constructor(openProgram: (program: string) => void) {
    this.#view = new SearchView(openProgram);
    this.#seed.value = DEFAULT_SEED;
    onShortcut("evolve", "Enter", () => this.#button.click());
    showStatus(this.#status, "idle", "Ready", "Search for a program that gets every row right.");
  }

  async #search(): Promise<void> {
    this.#setSearching(true);
    this.#view.clear();
    showStatus(this.#status, "busy", "Evolving", "until every row is right, or you stop it.");
    try {
      const outcome = await this.#searcher.search(
        this.#table.source,
        this.#seed.value,
        (standing) => this.#view.showStanding(standing),
      );
      if (outcome) this.#view.showOutcome(outcome);
      // A reading may have been waiting in the worker that was cut off.
      else this.#table.refresh();
      if (outcome?.solved)
        showStatus(this.#status, "good", "Solved", "The program gets every row right.");
      else if (outcome?.ended === "fit")
        showStatus(
          this.#status,
          "good",
          "Best fit",
          "No rule is exact, and what this one leaves looks like noise.",
        );
      else showStatus(this.#status, "idle", "Stopped", "before it got every row right.");
    } catch (thrown) {
      showStatus(this.#status, "bad", "Cannot evolve", `${sentence(messageOf(thrown))}.`);
    }
    this.#setSearching(false);
  }

  #stop(): void {
    setEnabled(this.#button, false);
    showStatus(this.#status, "busy", "Stopping", "and simplifying the best program.");
    this.#searcher.stop();
  }

  #setSearching(isSearching: boolean): void {
    this.#isSearching = isSearching;
    setAction(this.#button, isSearching ? "Stop" : "Evolve");
  }
}
