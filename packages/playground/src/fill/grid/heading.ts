import type { IHeaderComp, IHeaderParams } from "ag-grid-community";
import { element } from "../../dom.ts";
import { type Ending, textField } from "./field.ts";

export interface HeadingOptions {
  /** `name` is missing if the heading is to stay as it is. */
  end(name: string | undefined, ending: Ending): void;
}

/** A column's heading, which a click, Enter or F2 opens for typing. */
export class Heading implements IHeaderComp {
  readonly #box = element("div", "heading");
  readonly #listening = new AbortController();

  init({ displayName, eGridHeader, end }: IHeaderParams & HeadingOptions): void {
    const label = element("span", "text", displayName);
    const edit = (event: Event): void => {
      if (!label.isConnected) return;
      event.preventDefault();
      const field = textField("Heading", displayName, (ending) => {
        const name = field.value.replace(/\s+/g, " ").trim();
        field.replaceWith(label);
        end(ending === "Escape" || name === displayName ? undefined : name, ending);
      });
      label.replaceWith(field);
      field.focus();
      field.select();
    };
    this.#box.append(label);
    this.#box.addEventListener("click", edit);
    eGridHeader.addEventListener(
      "keydown",
      (event) => ["Enter", "F2"].includes(event.key) && edit(event),
      { signal: this.#listening.signal },
    );
  }

  getGui(): HTMLElement {
    return this.#box;
  }

  refresh(): boolean {
    return false;
  }

  destroy(): void {
    this.#listening.abort();
  }
}
