import { button, element, find } from "../../dom.ts";
import { notify } from "../../notice.ts";
import { asSentence, messageOf } from "../../words.ts";
import type { Filler } from "../session/filler.ts";
import { type Source, tableName } from "../sheet/sheet.ts";
import { keptSource, onFile } from "./files.ts";
import type { Actions, Scene, View } from "./view.ts";

/** The files in which a rule may look values up. */
export class LookupsView implements View {
  readonly #list = find("lookups", HTMLElement);
  readonly #actions: Actions;
  readonly #filler: Filler;
  #lookups: readonly Source[] | undefined;

  constructor(actions: Actions, filler: Filler) {
    this.#actions = actions;
    this.#filler = filler;
    onFile("add-lookup", "lookup-file", find("lookup-tile", HTMLElement), (file) =>
      this.#add(file),
    );
  }

  draw({ session }: Scene): void {
    const { lookups } = session.sheet;
    if (lookups === this.#lookups) return;
    this.#lookups = lookups;
    this.#list.replaceChildren(
      ...lookups.map((source) => {
        const remove = button("Remove", () => this.#set(lookups.filter((each) => each !== source)));
        remove.ariaLabel = `Remove ${tableName(source)}`;
        return element("li", "", element("code", "", tableName(source)), remove);
      }),
    );
  }

  /** One of the same name is replaced, so that a rule finds the new prices. */
  async #add(file: File): Promise<void> {
    try {
      const source = await keptSource(file);
      await this.#filler.open(source);
      const others = this.#lookups?.filter((each) => tableName(each) !== tableName(source)) ?? [];
      this.#set([...others, source]);
    } catch (thrown) {
      notify(`Cannot read the table. ${asSentence(messageOf(thrown))}`);
    }
  }

  #set(lookups: readonly Source[]): void {
    // The button that was pressed may be about to go.
    find("add-lookup", HTMLElement).focus();
    this.#actions.edit({ kind: "lookups", lookups });
  }
}
