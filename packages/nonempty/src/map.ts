import { Base } from "./base.ts";
import { matchInAnyOrder, sameByValue } from "./equality.ts";
import { Size0Error } from "./errors.ts";
import type { Fresh, NonEmptyArray, NonEmptyIterable } from "./types.ts";

/** An immutable map with at least one entry, in insertion order. It is a `ReadonlyMap`. */
export class NonEmptyMap<out K, out V> extends Base<[K, V]> implements ReadonlyMap<K, V> {
  readonly #map: Map<K, V>;
  readonly #lastKey: K;

  private constructor(entries: Iterable<readonly [K, V]>) {
    super();
    this.#map = new Map(entries);
    if (!this.#map.size) throw new Size0Error("NonEmptyMap");
    this.#lastKey = [...this.#map.keys()].pop() as K;
  }

  /** A map of the given entries; of two with one key, the later value stays. */
  static of<K, V>(...entries: NonEmptyArray<readonly [K, V]>): NonEmptyMap<K, V> {
    return new NonEmptyMap(entries);
  }

  /** A map of entries that are known not to be empty. */
  static from<K, V>(entries: NonEmptyIterable<readonly [K, V]>): NonEmptyMap<K, V>;
  /** A map of the entries, or undefined if there are none. */
  static from<K, V>(entries: Iterable<readonly [K, V]>): NonEmptyMap<K, V> | undefined;
  static from<K, V>(entries: Iterable<readonly [K, V]>): NonEmptyMap<K, V> | undefined {
    const copy = [...entries];
    return copy.length ? new NonEmptyMap(copy) : undefined;
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): "NonEmptyMap" {
    return "NonEmptyMap";
  }

  /** The number of entries, at least 1. */
  get size(): number {
    return this.#map.size;
  }

  /** The first entry. */
  get head(): [K, V] {
    return this.entries().next().value as [K, V];
  }

  /** The last entry. */
  get last(): [K, V] {
    return [this.#lastKey, this.get(this.#lastKey) as V];
  }

  /** The value for a key, or undefined if the key is absent. */
  get(key: K): V | undefined {
    return this.#map.get(key);
  }

  /** Tells whether a key is present. */
  has(key: K): boolean {
    return this.#map.has(key);
  }

  /** Iterates over the keys. */
  keys(): ReturnType<Map<K, V>["keys"]> {
    return this.#map.keys();
  }

  /** Iterates over the values. */
  values(): ReturnType<Map<K, V>["values"]> {
    return this.#map.values();
  }

  /** Iterates over the entries. */
  entries(): ReturnType<Map<K, V>["entries"]> {
    return this.#map.entries();
  }

  /** Iterates over the entries. */
  iterator(): IterableIterator<[K, V]> {
    return this.entries();
  }

  /** Iterates over the entries, with the iterator type that `ReadonlyMap` asks for. */
  declare [Symbol.iterator]: () => ReturnType<Map<K, V>["entries"]>;

  /** Calls a function with each value and its key. */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** A copy in which a key has the given value. */
  updated(key: K, value: V): NonEmptyMap<K, V> {
    return new NonEmptyMap([...this, [key, value]]);
  }

  /** Applies a function to each value and keeps the keys. */
  mapValues<U>(transform: (value: V, key: K) => U): NonEmptyMap<K, U> {
    return new NonEmptyMap(this.toArray().map(([key, value]) => [key, transform(value, key)]));
  }

  /** The entries in a new array. */
  toArray(): Fresh<[K, V]> {
    return [...this] as Fresh<[K, V]>;
  }

  /** The entries in a new `Map`. */
  toMap(): Map<K, V> {
    return new Map(this.#map);
  }

  /** Tells whether `other` has these entries in any order; nested collections count by value. */
  override equals(other: unknown): boolean {
    const missing = (from: this, within: this) =>
      [...from].filter(([key, value]) => !within.has(key) || !sameByValue(value, within.get(key)));
    return (
      this.isSameKind(other) &&
      matchInAnyOrder(
        missing(this, other),
        missing(other, this),
        (a, b) => sameByValue(a[0], b[0]) && sameByValue(a[1], b[1]),
      )
    );
  }

  /** The class name and the entries, as in `NonEmptyMap(a -> 1, b -> 2)`. */
  override toString(): string {
    return `NonEmptyMap(${[...this].map((entry) => entry.map(String).join(" -> ")).join(", ")})`;
  }

  protected override snapshot(): unknown {
    return this.toMap();
  }
}
