import { find, letKeyboardScroll } from "../dom.ts";
import { asWork, TABLES } from "../examples.ts";
import { WorkMenu } from "../kept/work-menu.ts";
import { type Choices, withChoices } from "../rules/choices.ts";
import { DEFAULT_SEED } from "../setup.ts";
import { firstLine, messageOf } from "../words.ts";
import { drawColumns, showOutputs } from "./reading-view.ts";
import type { Work } from "./work.ts";
import type { Reading } from "./worker.ts";

const TYPING_PAUSE_MS = 200;

function workOf(text: string): Work {
  return { text, choices: {}, law: "", seed: DEFAULT_SEED };
}

/** The pasted table and its settings, and how it is read. */
export class TableInput {
  readonly #area = find("table", HTMLTextAreaElement);
  readonly #law = find("law", HTMLInputElement);
  readonly #seed = find("search-seed", HTMLInputElement);
  readonly #output = find("output", HTMLSelectElement);
  readonly #summary = find("columns", HTMLElement);
  readonly #works = new WorkMenu<Work>({
    name: "evolve",
    menu: find("tables", HTMLSelectElement),
    examples: asWork(TABLES, workOf),
    first: "median",
    titleOf: ({ text }) => firstLine(text).replace(/\s*[\t,;]\s*/g, ", "),
    show: (work) => this.#show(work),
  });
  readonly #read: (work: Work) => Promise<Reading>;
  readonly #onChange: () => void;
  #work = workOf("");
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(read: (work: Work) => Promise<Reading>, onChange: () => void) {
    this.#read = read;
    this.#onChange = onChange;
    let replacesAll = false;
    this.#area.addEventListener("beforeinput", () => {
      const { selectionStart, selectionEnd, value } = this.#area;
      replacesAll = value !== "" && selectionEnd - selectionStart === value.length;
    });
    this.#area.addEventListener("input", () => this.#retyped(replacesAll));
    this.#law.addEventListener("input", () => this.#edit({ law: this.#law.value }));
    this.#seed.addEventListener("input", () => this.#edit({ seed: this.#seed.value }));
    this.#output.addEventListener("change", () => this.#choose({ outputs: [this.#output.value] }));
  }

  get work(): Work {
    return this.#work;
  }

  restore(): void {
    this.#works.restore();
  }

  async refresh(): Promise<void> {
    const work = this.#work;
    if (work.text.trim() === "") return this.#summary.replaceChildren();
    const reading = await this.#read(work).catch((thrown) => ({
      headings: [],
      columns: { problem: { message: messageOf(thrown), alternatives: [] } },
    }));
    if (work !== this.#work) return;
    showOutputs(this.#output, reading);
    const choose = (chosen: Choices | undefined): void => {
      // The button is about to go.
      this.#area.focus();
      this.#choose(chosen);
    };
    this.#summary.replaceChildren(...drawColumns(reading, work.choices, choose));
    letKeyboardScroll([find("table-aid", HTMLElement)]);
  }

  #show(work: Work): void {
    this.#area.value = work.text;
    this.#law.value = work.law;
    this.#seed.value = work.seed;
    this.#take(work);
  }

  /** Choices are about columns, so they last as long as the headings do. */
  #retyped(replacesAll: boolean): void {
    const text = this.#area.value;
    const choices = firstLine(text) === firstLine(this.#work.text) ? this.#work.choices : {};
    this.#take({ ...this.#work, text, choices });
    if (replacesAll) this.#works.saveAsNew(this.#work);
    else this.#works.save(this.#work);
  }

  /** Without a choice, forgets them all. */
  #choose(chosen: Choices | undefined): void {
    this.#edit({ choices: chosen ? withChoices(this.#work.choices, chosen) : {} });
  }

  #edit(change: Partial<Work>): void {
    this.#take({ ...this.#work, ...change });
    this.#works.save(this.#work);
  }

  #take(work: Work): void {
    this.#work = work;
    this.#onChange();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.refresh(), TYPING_PAUSE_MS);
  }
}
