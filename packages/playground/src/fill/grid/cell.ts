import type { ICellEditorComp, ICellEditorParams } from "ag-grid-community";
import { element } from "../../dom.ts";
import type { Shown } from "../sheet/answers.ts";
import { type Ending, textField } from "./field.ts";

/** What the colours say, for a screen reader. */
const MEANINGS: Record<Shown["mark"], string> = {
  typed: "",
  filled: "filled in by the rule",
  disputed: "filled in, in dispute",
  asked: "in question",
  exception: "an exception",
  "left-out": "left out",
};

export function drawCell({ text, mark, expected }: Shown): HTMLElement {
  const cell = element("div", `cell ${mark}`, element("span", "text", text));
  if (MEANINGS[mark]) cell.append(element("span", "unseen", `, ${MEANINGS[mark]} `));
  if (expected !== undefined)
    cell.append(element("span", "expected", `expected ${expected || "nothing"}`));
  return cell;
}

export interface EditorOptions {
  readonly label: string;
  readonly shown: Shown;
  /** `text` is missing if the cell is to stay as it is. */
  end(text: string | undefined, ending: Ending, isBackward: boolean): void;
}

/**
 * Hands on what is typed the moment that the edit ends. The grid's own way is later, and passes
 * over an answer that equals the guess, which is how the user says yes.
 */
export class CellEditor implements ICellEditorComp {
  #field!: HTMLTextAreaElement;
  #selectsAll = false;

  init({ label, shown, end, eventKey }: ICellEditorParams & EditorOptions): void {
    const typed = eventKey === "Backspace" ? "" : eventKey?.length === 1 ? eventKey : undefined;
    let isChanged = typed !== undefined;
    this.#selectsAll = !isChanged && eventKey !== "F2";
    this.#field = textField(label, typed ?? shown.text, (ending, isBackward) => {
      const isGuess = ["filled", "disputed", "asked"].includes(shown.mark);
      const isMeant = ending !== "Escape" && (isChanged || (isGuess && ending === "Enter"));
      end(isMeant ? this.#field.value : undefined, ending, isBackward);
    });
    this.#field.addEventListener("input", () => {
      isChanged = true;
    });
  }

  getGui(): HTMLElement {
    return this.#field;
  }

  afterGuiAttached(): void {
    const { length } = this.#field.value;
    this.#field.focus();
    this.#field.setSelectionRange(this.#selectsAll ? 0 : length, length);
  }

  getValue(): undefined {}

  isCancelAfterEnd(): boolean {
    return true;
  }
}
