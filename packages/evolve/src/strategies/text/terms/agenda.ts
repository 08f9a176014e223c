const LEVELS_IN_A_BIT = 10;

/** A queue that gives the item with the lowest priority first, and of equals the oldest. */
export class Agenda<Item> {
  private readonly levels: { items: (Item | undefined)[]; next: number }[] = [];
  private lowest = 0;

  add(priority: number, item: Item): void {
    const index = Math.max(0, Math.round(priority * LEVELS_IN_A_BIT));
    while (this.levels.length <= index) this.levels.push({ items: [], next: 0 });
    this.levels[index]?.items.push(item);
    this.lowest = Math.min(this.lowest, index);
  }

  /** The priority of the item that was last taken, unless a lower one has come since. */
  get frontier(): number {
    return this.lowest / LEVELS_IN_A_BIT;
  }

  take(): Item | undefined {
    for (let level = this.levels[this.lowest]; level; level = this.levels[++this.lowest]) {
      if (level.next === level.items.length) continue;
      const item = level.items[level.next];
      level.items[level.next++] = undefined;
      return item;
    }
    return undefined;
  }
}
