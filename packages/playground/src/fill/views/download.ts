import { element, find, onPress, setEnabled } from "../../dom.ts";
import { keep, kept } from "../../kept/store.ts";
import { asSentence, messageOf } from "../../words.ts";
import type { Filler } from "../session/filler.ts";
import type { Session } from "../session/session.ts";
import { download } from "./files.ts";
import type { Scene, View } from "./view.ts";

/** Gives the file back with all that was typed, whether or not a rule fits. */
export class DownloadView implements View {
  readonly #button = onPress("download", () => this.#save());
  readonly #form = find("saved-as", HTMLSelectElement);
  readonly #notes = find("download-notes", HTMLElement);
  readonly #filler: Filler;
  #session: Session | undefined;

  constructor(filler: Filler) {
    this.#filler = filler;
    this.#form.value = kept<string>("saved-as") ?? "values";
    this.#form.addEventListener("change", () => keep("saved-as", this.#form.value));
  }

  draw({ session }: Scene): void {
    if (session === this.#session) return;
    this.#session = session;
    this.#form.hidden = session.opened.worksheet === undefined;
    this.#say([]);
  }

  async #save(): Promise<void> {
    if (!this.#session) return;
    const hasFormulas = !this.#form.hidden && this.#form.value === "formulas";
    setEnabled(this.#button, false);
    this.#say(["the download starts when the learning ends"]);
    try {
      const { name, bytes, notes } = await this.#filler.save(this.#session.work, hasFormulas);
      download(name, bytes);
      this.#say(notes);
    } catch (thrown) {
      this.#say([`cannot write the file: ${messageOf(thrown)}`]);
    }
    setEnabled(this.#button, true);
  }

  #say(notes: readonly string[]): void {
    this.#notes.replaceChildren(...notes.map((note) => element("p", "caution", asSentence(note))));
  }
}
