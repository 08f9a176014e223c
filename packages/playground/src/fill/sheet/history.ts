import { type Edit, withEdit } from "./edits.ts";
import { type Cells, type Sheet, sheetOf } from "./sheet.ts";

export function editedSheet(cells: Cells, edits: readonly Edit[]): Sheet {
  return edits.reduce(withEdit, sheetOf(cells));
}

/** A sheet under Undo and Redo. Undo plays the edits again, so no old copy of a column is held. */
export class History {
  readonly #cells: Cells;
  #edits: readonly Edit[];
  #undone: Edit[] = [];
  #sheet: Sheet;

  constructor(cells: Cells, edits: readonly Edit[]) {
    this.#cells = cells;
    this.#edits = edits;
    this.#sheet = editedSheet(cells, edits);
  }

  get sheet(): Sheet {
    return this.#sheet;
  }

  get edits(): readonly Edit[] {
    return this.#edits;
  }

  get canRedo(): boolean {
    return this.#undone.length > 0;
  }

  add(edit: Edit): void {
    this.#undone = [];
    this.#apply(edit);
  }

  /** Gives the edit, if there was one. */
  undo(): Edit | undefined {
    const edit = this.#edits.at(-1);
    if (!edit) return undefined;
    this.#undone.push(edit);
    this.#edits = this.#edits.slice(0, -1);
    this.#sheet = editedSheet(this.#cells, this.#edits);
    return edit;
  }

  redo(): Edit | undefined {
    const edit = this.#undone.pop();
    if (edit) this.#apply(edit);
    return edit;
  }

  #apply(edit: Edit): void {
    this.#edits = [...this.#edits, edit];
    this.#sheet = withEdit(this.#sheet, edit);
  }
}
