import type { Finding } from "@pushvm/table";
import type { Remote } from "comlink";
import { connect } from "../connect.ts";
import { find, letKeyboardScroll, onPress, setEnabled } from "../dom.ts";
import { drawFinding, withChoices } from "../evolve/findings.ts";
import { showRule } from "../evolve/rule-view.ts";
import { startWorker } from "../evolve/searcher.ts";
import type { Cells, Filling, SheetWork, TableSource } from "../evolve/sheet-work.ts";
import { SHEET } from "../examples.ts";
import { notify } from "../notice.ts";
import { showStatus } from "../status.ts";
import { count, counted, messageOf, sentence } from "../words.ts";
import { download, filledName, onFile } from "./files.ts";
import { Grid } from "./grid.ts";

/** Fills a sheet's gaps, and learns again whenever a cell changes. */
export class FillTab {
  readonly #work: Remote<SheetWork> = connect<SheetWork>(startWorker());
  readonly #grid = new Grid((row, column, cell) => this.#edit(row, column, cell));
  readonly #status = find("fill-status", HTMLElement);
  readonly #rule = find("fill-rule", HTMLElement);
  readonly #download = onPress("download", () => download(filledName(this.#name), this.#filled));
  #source: TableSource = { text: "", options: {} };
  #name = "";
  #filled = "";
  /** Changes wait their turn, so that each is made to the text that the last one left. */
  #changes: Promise<unknown> = Promise.resolve();

  constructor() {
    const pasted = find("pasted", HTMLTextAreaElement);
    pasted.addEventListener("input", () => {
      const text = pasted.value;
      if (!text.trim().includes("\n")) return;
      pasted.value = "";
      this.#load(/\t/.test(text) ? "sheet.tsv" : "sheet.csv", { text, options: {} }, true);
    });
    onFile((file) => this.#open(file).catch((thrown) => this.#fail(messageOf(thrown))));
    this.#load("contacts.csv", { text: SHEET, options: {} }, false);
  }

  async #open(file: File): Promise<void> {
    const opened = await this.#work.open(new Uint8Array(await file.arrayBuffer()));
    if ("problem" in opened) return this.#fail(opened.problem.message);
    if (opened.note) notify(opened.note);
    this.#load(file.name, opened, true);
  }

  #load(name: string, source: TableSource, takesFocus: boolean): void {
    this.#change(async () => {
      const cells = await this.#work.cells(source.text);
      // A sheet that cannot be read does not replace the one in hand.
      if ("problem" in cells) throw new Error(cells.problem.message);
      this.#name = name;
      this.#grid.clear();
      this.#grid.show(cells);
      if (takesFocus) this.#grid.focus();
      return source;
    });
  }

  #edit(row: number, column: number, cell: string): void {
    this.#change(async ({ text, options }) => ({
      text: await this.#work.withCell(text, row, column, cell),
      options,
    }));
  }

  #change(next: (source: TableSource) => Promise<TableSource>): void {
    this.#changes = this.#changes
      .then(async () => {
        this.#source = await next(this.#source);
        this.#learn(this.#source).catch((thrown) => this.#fail(messageOf(thrown)));
      })
      .catch((thrown) => this.#fail(messageOf(thrown)));
  }

  async #learn(source: TableSource): Promise<void> {
    setEnabled(this.#download, false);
    showStatus(this.#status, "busy", "Learning", "from the typed answers.");
    const result = await this.#work.fill(source);
    const filled = "problem" in result ? undefined : result.filled;
    const read = (text: string) => this.#work.cells(text, filled?.rowToCheck) as Promise<Cells>;
    const [typed, whole] = await Promise.all([
      read(source.text),
      read(filled?.text ?? source.text),
    ]);
    await this.#changes;
    if (source !== this.#source) return;

    this.#grid.show(typed, whole, filled?.rowToCheck);
    const isCut = typed.rows.length < typed.total;
    find("sheet-size", HTMLElement).textContent = isCut
      ? `${count(typed.rows.length)} of ${counted(typed.total, "row")} are shown. The download has them all.`
      : "";
    showRule(this.#rule, filled?.rule);
    this.#filled = filled?.text ?? "";
    setEnabled(this.#download, filled !== undefined);
    if ("problem" in result) {
      this.#showFindings([result.problem], "problem");
      showStatus(this.#status, "idle", "Not filled");
    } else this.#showVerdict(result);
    letKeyboardScroll([find("filling", HTMLElement)]);
  }

  #showVerdict({ examples, warnings, filled }: Filling): void {
    const answers = counted(examples, "typed answer");
    this.#showFindings(warnings, "warning");
    if (!filled)
      showStatus(
        this.#status,
        "warn",
        "No rule found",
        `that fits the ${answers}. Check them, or type more.`,
      );
    else
      showStatus(
        this.#status,
        filled.rule.cautions.length > 0 ? "warn" : "good",
        "Filled",
        `from ${answers}.`,
      );
  }

  #showFindings(findings: readonly Finding[], kind: "problem" | "warning"): void {
    const drawn = findings.map((finding) =>
      drawFinding(finding, kind, (chosen) => {
        this.#grid.focus();
        this.#change(async ({ text, options }) => ({
          text,
          options: withChoices(options, chosen),
        }));
      }),
    );
    find("fill-findings", HTMLElement).replaceChildren(...drawn);
  }

  #fail(cause: string): void {
    showStatus(this.#status, "bad", "Cannot read the sheet", `${sentence(cause)}.`);
  }
}
