import type { Node } from "../code/node.ts";

export interface Binding {
  readonly name: string;
  definition: Node | undefined;
}

const MAX_IDLE_ENTRIES = 256;

/** Entries outlive `clear`, since a search binds the same few names again for every run. */
export class Bindings {
  private readonly entries = new Map<string, Binding>();
  /** The first `size` are bound, in the order of their first binding. */
  private readonly bound: Binding[] = [];
  size = 0;

  get(name: string): Node | undefined {
    return this.entries.get(name)?.definition;
  }

  at(index: number): Binding {
    return this.bound[index] as Binding;
  }

  all(): Binding[] {
    return this.bound.slice(0, this.size);
  }

  set(name: string, definition: Node): void {
    if (this.setKnown(name, definition)) return;
    this.entries.set(name, { name, definition: undefined });
    this.setKnown(name, definition);
  }

  /** Binds a name only if it has an entry, which shows that it is valid. */
  setKnown(name: string, definition: Node): boolean {
    // Runs tend to bind their names in one order, which spares the look-up.
    const last = this.bound[this.size];
    const entry = last?.name === name ? last : this.entries.get(name);
    if (entry === undefined) return false;
    if (entry.definition === undefined) this.bound[this.size++] = entry;
    entry.definition = definition;
    return true;
  }

  clear(): void {
    if (this.size === 0) return;
    while (this.size > 0) this.at(--this.size).definition = undefined;
    if (this.entries.size > MAX_IDLE_ENTRIES) {
      this.entries.clear();
      this.bound.length = 0;
    }
  }
}
