import type { StackType } from "../plugin/stack-type.ts";
import { Column, itemIn, Kind, kindOf, type Slot } from "./lockstep/columns.ts";
import type { Group } from "./lockstep/group.ts";

/** A guess is given up rather than copy an item of more bytes than this. */
const MAX_GUESSED_BYTES = 512;

/** For each case, what a run left at one depth of one stack. */
export class Shelf {
  /** The run in which it was last read; -1 if it is only a guess at what will be. */
  readAt = -1;
  /** It has an entry for every case of the run. */
  isWhole = true;
  /** Made when the first item comes, since most guesses stay empty. */
  private entries: unknown[] | undefined = undefined;
  /** The entries have been turned from items into values. */
  private hasValues = false;
  private readonly kind: Kind;

  constructor(
    readonly type: StackType,
    readonly stack: number,
    readonly depth: number,
    private readonly count: number,
  ) {
    this.kind = kindOf(type);
  }

  restock(): void {
    this.isWhole = true;
    this.hasValues = false;
  }

  values(): unknown[] {
    const { type, kind } = this;
    const entries = this.allEntries();
    if (kind !== Kind.Item || this.hasValues) return entries;
    this.hasValues = true;
    for (let row = 0; row < entries.length; row++) {
      if (entries[row] !== undefined) entries[row] = type.toValue(entries[row]);
    }
    return entries;
  }

  /** Takes one case's item, which may be about to change. */
  put(row: number, item: unknown): void {
    if (item === undefined) {
      if (this.entries) this.entries[row] = undefined;
    } else if (this.kind === Kind.Item) this.putItem(row, item);
    else this.allEntries()[row] = this.kind === Kind.Float ? (item as number) + 0 : item;
  }

  /** Takes the items of a group, whose lane 0 is the row `first`. */
  putGroup(slot: Slot, group: Group, order: Int32Array, first: number): void {
    if (slot === undefined && !this.entries) return;
    const entries = this.allEntries();
    const { start, end } = group;
    const { kind } = this;
    if (slot !== undefined && this.type.freeze) {
      const shared = slot instanceof Column ? undefined : this.type.freeze(slot);
      for (let at = start; at < end; at++) {
        const lane = order[at] as number;
        this.putItem(first + lane, shared ?? itemIn(slot, lane));
      }
      return;
    }
    if (!(slot instanceof Column)) {
      const entry = typeof slot === "number" && kind === Kind.Float ? slot + 0 : slot;
      for (let at = start; at < end; at++) entries[first + (order[at] as number)] = entry;
      return;
    }
    // One loop for each kind, so that V8 sees one kind of array in each.
    for (let at = start; at < end; at++) {
      const lane = order[at] as number;
      if (kind === Kind.Integer) entries[first + lane] = slot.lanes[lane];
      else if (kind === Kind.Float) entries[first + lane] = (slot.lanes[lane] as number) + 0;
      else if (kind === Kind.Boolean) entries[first + lane] = slot.lanes[lane] === 1;
      else entries[first + lane] = slot.lanes[lane];
    }
  }

  private putItem(row: number, item: unknown): void {
    const { type } = this;
    if (!type.freeze) this.allEntries()[row] = item;
    else if (this.readAt < 0 && (type.sizeOf?.(item) ?? 0) > MAX_GUESSED_BYTES)
      this.isWhole = false;
    else if (this.isWhole) this.allEntries()[row] = type.freeze(item);
  }

  private allEntries(): unknown[] {
    this.entries ??= new Array(this.count).fill(undefined);
    return this.entries;
  }
}
