import type { Field } from "@pushvm/evolve";
import type { Finding } from "@pushvm/table";
import { element, find, letKeyboardScroll } from "../dom.ts";
import { exampleMenu, TABLES } from "../examples.ts";
import { counted, messageOf } from "../words.ts";
import { loadDraft, saveDraft } from "./draft.ts";
import { drawFinding, withChoices } from "./findings.ts";
import type { TableSource } from "./sheet-work.ts";
import type { Reading } from "./worker.ts";

const TYPING_PAUSE_MS = 200;
const MAX_FIELDS = 40;

/** The pasted table, and below it how it is read. */
export class TableInput {
  readonly #area = find("table", HTMLTextAreaElement);
  readonly #summary = find("columns", HTMLElement);
  readonly #selectExample = exampleMenu(find("tables", HTMLSelectElement), TABLES, (text) =>
    this.#setText(text),
  );
  readonly #read: (source: TableSource) => Promise<Reading>;
  #source: TableSource = { text: "", options: {} };
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(read: (source: TableSource) => Promise<Reading>) {
    this.#read = read;
    this.#area.addEventListener("input", () => this.#edited());
    this.#setText(loadDraft() ?? TABLES.get("median") ?? "");
  }

  get source(): TableSource {
    return this.#source;
  }

  async refresh(): Promise<void> {
    const source = this.#source;
    if (source.text.trim() === "") return this.#summary.replaceChildren();
    const reading = await this.#read(source).catch((thrown) => ({
      problem: { message: messageOf(thrown), alternatives: [] },
    }));
    if (source !== this.#source) return;
    this.#summary.replaceChildren(...this.#draw(reading));
    letKeyboardScroll([find("table-aid", HTMLElement)]);
  }

  #setText(text: string): void {
    this.#area.value = text;
    this.#edited();
  }

  /** Choices about the old text are dropped, so that none lives on unseen. */
  #edited(): void {
    const text = this.#area.value;
    this.#source = { text, options: {} };
    this.#selectExample(text);
    saveDraft(text);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.refresh(), TYPING_PAUSE_MS);
  }

  #draw(reading: Reading): HTMLElement[] {
    if ("problem" in reading) return [this.#drawFinding(reading.problem, "problem")];
    const { rows, inputs, outputs, warnings } = reading;
    return [
      element("p", "", `${counted(rows, "row")}, read as`),
      element("ul", "", ...drawFields(inputs, ""), ...drawFields(outputs, "produced")),
      ...warnings.map((warning) => this.#drawFinding(warning, "warning")),
    ];
  }

  #drawFinding(finding: Finding, kind: "problem" | "warning"): HTMLElement {
    return drawFinding(finding, kind, (chosen) => {
      this.#source = { ...this.#source, options: withChoices(this.#source.options, chosen) };
      // The button is about to go.
      this.#area.focus();
      this.refresh();
    });
  }
}

function drawFields(fields: readonly Field[], kind: string): HTMLElement[] {
  const drawn = fields
    .slice(0, MAX_FIELDS)
    .map(({ name, stack }) =>
      element("li", kind, kind ? "→ " : "", name, " ", element("code", "", stack)),
    );
  return fields.length > MAX_FIELDS ? [...drawn, element("li", kind, "…")] : drawn;
}
