import { onPress, setEnabled } from "../../dom.ts";
import { copy } from "../../notice.ts";
import { onShortcut } from "../../tabs.ts";
import type { Grid } from "../grid/grid.ts";
import { filledColumn } from "../sheet/answers.ts";
import { joinBlock } from "../sheet/clipboard.ts";
import { targetAt } from "../sheet/sheet.ts";
import type { Actions, Scene, View } from "./view.ts";

/** Undo, and what can be done to the row and the column that have the focus. */
export class Toolbar implements View {
  readonly #undo = onPress("undo", () => this.#travel("undo"));
  readonly #redo = onPress("redo", () => this.#travel("redo"));
  readonly #leaveOut = onPress("leave-out", () => this.#toggleRow());
  readonly #fill = onPress("fill-column", () => this.#toggleColumn());
  readonly #actions: Actions;
  readonly #grid: Grid;
  #scene: Scene | undefined;

  constructor(actions: Actions, grid: Grid) {
    this.#actions = actions;
    this.#grid = grid;
    onPress("add-column", () => this.#addColumn());
    onPress("copy-column", () => this.#copyColumn());
    // A text field has an Undo of its own.
    const isOurs = (): boolean => !(document.activeElement instanceof HTMLTextAreaElement);
    onShortcut("fill", "z", ({ shiftKey }) => this.#travel(shiftKey ? "redo" : "undo"), isOurs);
    onShortcut("fill", "y", () => this.#travel("redo"), isOurs);
  }

  draw(scene: Scene): void {
    this.#scene = scene;
    const { history, sheet } = scene.session;
    const { row, column } = scene.place;
    setEnabled(this.#undo, history.edits.length > 0);
    setEnabled(this.#redo, history.canRedo);
    this.#leaveOut.ariaPressed = String(sheet.leftOut.has(row));
    this.#fill.ariaPressed = String(targetAt(sheet, column) !== undefined);
    this.#leaveOut.title = `Neither learn from row ${sheet.rowNumbers[row]} nor fill it`;
    this.#fill.title = `Let a rule fill the empty cells of “${sheet.names[column]}”`;
  }

  #travel(direction: "undo" | "redo"): void {
    const edit = this.#scene?.session.travel(direction);
    this.#grid.lead(edit?.kind === "cells" ? edit : this.#grid.place);
  }

  #addColumn(): void {
    if (!this.#scene) return;
    const column = this.#scene.session.sheet.names.length;
    this.#actions.edit({ kind: "add column" });
    this.#grid.editHeading(column);
  }

  #toggleRow(): void {
    if (!this.#scene) return;
    const { row } = this.#grid.place;
    this.#actions.edit({
      kind: "row",
      row,
      isLeftOut: !this.#scene.session.sheet.leftOut.has(row),
    });
  }

  #toggleColumn(): void {
    if (!this.#scene) return;
    const { column } = this.#grid.place;
    this.#actions.edit(
      targetAt(this.#scene.session.sheet, column)
        ? { kind: "stop filling", column }
        : { kind: "fill", target: { column } },
    );
  }

  async #copyColumn(): Promise<void> {
    if (!this.#scene) return;
    const { session } = this.#scene;
    const { column } = this.#grid.place;
    await session.settled();
    const cells = filledColumn(session.sheet, column, session.answersAt(column));
    copy(joinBlock(cells.map((cell) => [cell])), `cells of “${session.sheet.names[column]}”`);
  }
}
