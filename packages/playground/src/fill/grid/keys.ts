// The keys that AG Grid passes over, or takes otherwise than a spreadsheet does.
import { cutBlock, joinBlock } from "../sheet/clipboard.ts";

/** The cell that has the focus. */
interface FocusedCell {
  text(): string;
  /** Writes cells, of which this is the top left one. */
  put(block: string[][]): void;
  goTo(place: { row?: number; column: number }): void;
  /** Opens its field, with nothing in it. */
  openEmpty(): void;
}

export function takeKeys(host: HTMLElement, cell: FocusedCell): void {
  const focus = (): "cell" | "field" | "elsewhere" => {
    const focused = document.activeElement;
    if (!host.contains(focused) || !focused?.closest(".ag-cell")) return "elsewhere";
    return focused.matches(".field") ? "field" : "cell";
  };
  host.addEventListener("keydown", (event) => focus() === "cell" && press(event, cell), true);
  // With the focus on something that takes no text, these may go to the page's body.
  document.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain");
    if (!text || focus() === "elsewhere" || (focus() === "field" && !/[\t\n]/.test(text))) return;
    event.preventDefault();
    cell.put(cutBlock(text));
  });
  document.addEventListener("copy", (event) => {
    if (focus() !== "cell") return;
    event.preventDefault();
    event.clipboardData?.setData("text/plain", joinBlock([[cell.text()]]));
  });
}

function press(event: KeyboardEvent, cell: FocusedCell): void {
  const { key, ctrlKey, metaKey } = event;
  if (key === "Delete" || key === "Backspace") cell.put([[""]]);
  else if (key === "Home" || key === "End") {
    const edge = key === "Home" ? 0 : Number.POSITIVE_INFINITY;
    event.preventDefault();
    cell.goTo(ctrlKey || metaKey ? { row: edge, column: edge } : { column: edge });
  } else if (startsComposedLetter(event)) cell.openEmpty();
  else return;
  event.stopPropagation();
}

/** An accent, an input method, or a letter that needs AltGr or Option, such as `€` or `ł`. */
function startsComposedLetter(event: KeyboardEvent): boolean {
  const { key, altKey, ctrlKey } = event;
  const isAltGraph = event.getModifierState("AltGraph") || (altKey && (ctrlKey || key > "~"));
  return key === "Dead" || key === "Process" || (key.length === 1 && isAltGraph);
}
