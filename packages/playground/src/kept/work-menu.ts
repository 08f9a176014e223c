import { element } from "../dom.ts";
import { freshKey, keep, kept, keptKeys, onKeptElsewhere } from "./store.ts";

const TITLE_LENGTH = 32;

export interface WorkMenuOptions<Work> {
  /** Starts the keys under which it keeps things. */
  readonly name: string;
  readonly menu: HTMLSelectElement;
  readonly examples: ReadonlyMap<string, Work>;
  /** The example for a first visit. */
  readonly first: string;
  titleOf(work: Work): string;
  show(work: Work): void;
}

/**
 * A tab's menu of the user's own work and the examples. Only an edit changes an entry: whatever
 * arrives from elsewhere, and an example that is typed in, becomes a new one.
 */
export class WorkMenu<Work> {
  readonly #options: WorkMenuOptions<Work>;
  readonly #prefix: string;
  /** The key of an entry, or the name of an example. */
  #current: string;
  /** Entries that another of the browser's tabs has changed, which this one must not overwrite. */
  readonly #changedElsewhere = new Set<string>();

  constructor(options: WorkMenuOptions<Work>) {
    const { name, menu, first } = options;
    this.#options = options;
    this.#prefix = `${name}/`;
    const last = kept<string>(name);
    this.#current = last !== undefined && this.#workAt(last) ? last : first;
    menu.addEventListener("change", () => this.#open(menu.value));
    onKeptElsewhere((key) => this.#changedElsewhere.add(key));
  }

  /** Shows what was showing at the last visit. */
  restore(): void {
    this.#drawMenu();
    this.#options.show(this.#workAt(this.#current) as Work);
  }

  /** Shows the work as an entry of its own, unless an equal one is there already. */
  add(work: Work): void {
    const text = JSON.stringify(work);
    const equal = [...this.#options.examples.keys(), ...keptKeys(this.#prefix)].find(
      (key) => JSON.stringify(this.#workAt(key)) === text,
    );
    this.#open(equal ?? this.#keepAsNew(work));
  }

  /** Keeps an edit of the work that is showing. */
  save(work: Work): void {
    const isOwn = this.#current.startsWith(this.#prefix);
    if (isOwn && !this.#changedElsewhere.has(this.#current)) {
      keep(this.#current, work);
      this.#drawMenu();
    } else this.saveAsNew(work);
  }

  saveAsNew(work: Work): void {
    this.#select(this.#keepAsNew(work));
  }

  #keepAsNew(work: Work): string {
    const key = this.#prefix + freshKey();
    keep(key, work);
    return key;
  }

  #open(key: string): void {
    this.#select(key);
    this.#options.show(this.#workAt(key) as Work);
  }

  #select(key: string): void {
    this.#current = key;
    keep(this.#options.name, key);
    this.#drawMenu();
  }

  #workAt(key: string): Work | undefined {
    return this.#options.examples.get(key) ?? kept<Work>(key);
  }

  #drawMenu(): void {
    const { menu, examples, titleOf } = this.#options;
    const uses = new Map<string, number>();
    const own = keptKeys(this.#prefix)
      .sort()
      .map((key) => {
        const title = titleOf(this.#workAt(key) as Work).slice(0, TITLE_LENGTH) || "Empty";
        const use = (uses.get(title) ?? 0) + 1;
        uses.set(title, use);
        return new Option(use > 1 ? `${title} (${use})` : title, key);
      });
    const ready = [...examples.keys()].map((name) => new Option(name, name));
    menu.replaceChildren(...group("Your own", own.reverse()), ...group("Examples", ready));
    menu.value = this.#current;
  }
}

function group(label: string, options: readonly HTMLOptionElement[]): HTMLElement[] {
  return options.length > 0 ? [Object.assign(element("optgroup", "", ...options), { label })] : [];
}
