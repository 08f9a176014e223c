import { element } from "../../dom.ts";

/** How an edit ended: by a key, or by a click elsewhere. */
export type Ending = "Enter" | "Escape" | "Tab" | "ArrowUp" | "ArrowDown" | "blur";

const ENDINGS: readonly string[] = ["Enter", "Escape", "Tab", "ArrowUp", "ArrowDown"];

/** The field in which a cell or a heading is typed. It calls `end` once. */
export function textField(
  label: string,
  text: string,
  end: (ending: Ending, isBackward: boolean) => void,
): HTMLTextAreaElement {
  // Unlike an `input`, this keeps the line breaks that a cell has.
  const field = element("textarea", "field");
  Object.assign(field, { ariaLabel: label, value: text, spellcheck: false, wrap: "off", rows: 1 });
  Object.assign(field, { autocomplete: "off", autocapitalize: "off", enterKeyHint: "next" });
  let hasEnded = false;
  const endOnce = (ending: Ending, isBackward = false): void => {
    if (hasEnded) return;
    hasEnded = true;
    end(ending, isBackward);
  };
  field.addEventListener("blur", () => endOnce("blur"));
  field.addEventListener("keydown", (event) => {
    event.stopPropagation();
    if (event.isComposing || !ENDINGS.includes(event.key)) return;
    event.preventDefault();
    endOnce(event.key as Ending, event.shiftKey);
  });
  // Some phones' keyboards name no key.
  field.addEventListener("beforeinput", (event) => {
    if (event.inputType !== "insertLineBreak") return;
    event.preventDefault();
    endOnce("Enter");
  });
  return field;
}
