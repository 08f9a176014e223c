import { kindOf, matchInOrder, sameByValue } from "./equality.ts";
import type { Fresh } from "./types.ts";

type Inspect = (value: unknown, options: object) => string;

// Bundlers keep any class with a `Symbol.for` key, used or not. Made by a pure call, it can go.
function inspectable(): new () => object {
  return class {
    [Symbol.for("nodejs.util.inspect.custom")](
      this: Base<unknown> & { elements: unknown },
      depth: number,
      options: object,
      inspect: Inspect,
    ): string {
      const shown = inspect(this.elements, { ...options, depth });
      return `${this[Symbol.toStringTag]} ${shown.replace(/^Map\S+ /, "")}`;
    }
  };
}

const Inspectable: new () => object = /* @__PURE__ */ inspectable();

const ELEMENTS: PropertyDescriptor = {
  enumerable: true,
  get(this: { snapshot(): unknown }) {
    return this.snapshot();
  },
};

/** What makes every class of this package behave as a value: it iterates, prints and compares. */
export abstract class Base<T> extends Inspectable {
  protected constructor() {
    super();
    // Deep equality sees only own, enumerable properties. Without this one, `node:assert` would
    // call any two collections equal; with the storage exposed, equal ones could differ.
    Object.defineProperty(this, "elements", ELEMENTS);
  }

  /** Lets `instanceof` accept a collection made by another copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass that is being asked about
    return this.prototype.isSameKind(value);
  }

  /** The name of the class. */
  abstract get [Symbol.toStringTag](): string;

  /** Iterates over the elements in order. */
  abstract iterator(): IterableIterator<T>;

  /** Iterates over the elements in order. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.iterator();
  }

  /** Always false. */
  get isEmpty(): false {
    return false;
  }

  /** Always true. */
  get nonEmpty(): true {
    return true;
  }

  /** The elements in a new array. */
  abstract toArray(): Fresh<T>;

  /** Tells whether `other` has this class and these elements; nested collections count by value. */
  equals(other: unknown): boolean {
    return this.isSameKind(other) && matchInOrder(this.toArray(), other, sameByValue);
  }

  /** What `JSON.stringify` writes: an array of the elements, or the text of a string. */
  toJSON(): unknown {
    return this.toArray();
  }

  /** The class name and the elements, as in `Chain(1, 2, 3)`. */
  override toString(): string {
    return `${this[Symbol.toStringTag]}(${this.toArray().map(String).join(", ")})`;
  }

  /** The plain value that stands for this one in `console.log` and in deep equality. */
  protected snapshot(): unknown {
    return this.toJSON();
  }

  protected isSameKind(other: unknown): other is this {
    return kindOf(other) === this[Symbol.toStringTag];
  }
}
