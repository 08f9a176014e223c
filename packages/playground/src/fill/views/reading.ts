import { find } from "../../dom.ts";
import { counted } from "../../words.ts";
import type { Session } from "../session/session.ts";
import type { Work } from "../sheet/edits.ts";
import type { Scene, View } from "./view.ts";

export interface Reopener {
  /** The same work, at another of its worksheets. */
  turnTo(work: Work): void;
  /** The same file, read another way, in which the edits would have other rows. */
  startOver(work: Work): void;
}

/** Below the grid: which part of the file it shows, and how. */
export class ReadingView implements View {
  readonly #worksheet = find("worksheet", HTMLSelectElement);
  readonly #headings = find("has-headings", HTMLInputElement);
  #session: Session | undefined;

  constructor({ turnTo, startOver }: Reopener) {
    this.#worksheet.addEventListener("change", () => {
      const work = this.#session?.work;
      if (work) turnTo({ ...work, source: { ...work.source, worksheet: this.#worksheet.value } });
    });
    this.#headings.addEventListener("change", () => {
      const source = this.#session?.work.source;
      if (source)
        startOver({ source: { ...source, hasHeadings: this.#headings.checked }, edits: [] });
    });
  }

  draw({ session }: Scene): void {
    find("sheet-size", HTMLElement).textContent = counted(session.sheet.rowNumbers.length, "row");
    if (session === this.#session) return;
    this.#session = session;
    const { worksheets, worksheet = "", hasHeadings } = session.opened;
    this.#worksheet.replaceChildren(...worksheets.map((name) => new Option(name, name)));
    this.#worksheet.value = worksheet;
    this.#headings.checked = hasHeadings ?? true;
    find("worksheet-choice", HTMLElement).hidden = worksheets.length < 2;
    find("headings-choice", HTMLElement).hidden = hasHeadings === undefined;
  }
}
