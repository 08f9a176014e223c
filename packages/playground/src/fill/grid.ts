import { element, find } from "../dom.ts";
import type { Cells } from "../evolve/sheet-work.ts";

type Edit = (row: number, column: number, text: string) => void;

const UP_AND_DOWN: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** A sheet's cells. Tab stops at one of them, and the arrow keys and Enter reach the rest. */
export class Grid {
  readonly #table = find("grid", HTMLTableElement);
  readonly #edit: Edit;
  #fields: HTMLInputElement[][] = [];
  #layout = "";
  /** The field that is being typed in, which no answer may overwrite. */
  #typing: HTMLInputElement | undefined;

  constructor(edit: Edit) {
    this.#edit = edit;
  }

  clear(): void {
    this.#typing = undefined;
    this.#layout = "";
    this.#table.replaceChildren();
  }

  /** `filled` is the same sheet with the rule's answers. */
  show(typed: Cells, filled: Cells = typed, rowToCheck?: number): void {
    const layout = JSON.stringify([typed.names, typed.rows.map(({ number }) => number)]);
    if (layout !== this.#layout) this.#build(typed);
    this.#layout = layout;
    for (const [at, { number, cells }] of typed.rows.entries()) {
      this.#table.rows[at + 1]?.classList.toggle("to-check", number === rowToCheck);
      for (const [column, field] of (this.#fields[at] ?? []).entries()) {
        const text = filled.rows[at]?.cells[column] ?? "";
        if (field !== this.#typing) setCell(field, text, text !== cells[column]);
      }
    }
  }

  focus(): void {
    this.#fields
      .flat()
      .find(({ tabIndex }) => tabIndex === 0)
      ?.focus();
  }

  #build({ names, rows }: Cells): void {
    const focused =
      this.#table.contains(document.activeElement) && document.activeElement?.ariaLabel;
    this.#fields = rows.map(({ number, index }, at) =>
      names.map((name, column) => this.#field(`${name}, row ${number}`, index, at, column)),
    );
    const headings = ["Row", ...names].map((name) => element("th", "", name || "(no name)"));
    const lines = rows.map(({ number }, at) => {
      const cells = (this.#fields[at] ?? []).map((field) => element("td", "", field));
      return element("tr", "", element("th", "", String(number)), ...cells);
    });
    this.#table.replaceChildren(element("tr", "", ...headings), ...lines);
    const all = this.#fields.flat();
    const before = all.find(({ ariaLabel }) => ariaLabel === focused);
    const firstGap = all[rows.flatMap(({ cells }) => cells).indexOf("")];
    const start = before ?? firstGap ?? all[0];
    if (start) start.tabIndex = 0;
    before?.focus();
  }

  #field(label: string, row: number, at: number, column: number): HTMLInputElement {
    const field = element("input", "");
    Object.assign(field, {
      ariaLabel: label,
      tabIndex: -1,
      spellcheck: false,
      autocomplete: "off",
    });
    const commit = (): void => {
      if (this.#typing !== field) return;
      this.#typing = undefined;
      this.#edit(row, column, field.value);
    };
    field.addEventListener("input", () => {
      this.#typing = field;
      field.classList.remove("filled");
    });
    field.addEventListener("blur", commit);
    field.addEventListener("focus", () => {
      for (const other of this.#table.querySelectorAll<HTMLElement>("[tabindex='0']"))
        other.tabIndex = -1;
      field.tabIndex = 0;
      field.select();
    });
    field.addEventListener("keydown", (event) => {
      if (event.isComposing) return;
      const down = UP_AND_DOWN[event.key];
      // While typing, left and right move within the text.
      const right =
        this.#typing === field ? undefined : { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (!down && !right) return;
      event.preventDefault();
      commit();
      this.#fields[at + (down ?? 0)]?.[column + (right ?? 0)]?.focus();
    });
    return field;
  }
}

function setCell(field: HTMLInputElement, text: string, isFilled: boolean): void {
  field.classList.toggle("filled", isFilled);
  field.title = isFilled ? "Filled in by the rule" : "";
  if (field.value === text) return;
  field.value = text;
  // The next key must replace the answer, not add to it.
  if (field === document.activeElement) field.select();
}
