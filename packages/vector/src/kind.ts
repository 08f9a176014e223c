import { defineStack, type StackType } from "@pushvm/core";
import { Element } from "../assembly/codes.ts";
import { vectorColumn } from "./column.ts";
import { ELEMENT_BYTES, equalVectors, HANDLE_BYTES, Handle } from "./handle.ts";
import { type Spelling, vectorLiteral } from "./literal.ts";
import { stackNotation } from "./notation/stack.ts";

interface KindDefinition<Name extends string, Scalar> extends Spelling {
  readonly name: Name;
  readonly id: number;
  /** The stack of its elements. */
  readonly scalar: StackType<string, Scalar, Scalar>;
  /** Three vectors and one of the first one's elements, as source text for examples. */
  readonly samples: readonly [string, string, string];
  readonly sampleElement: string;
  /** Between a scalar and the number that a vector stores for it. */
  encode(scalar: Scalar): number;
  decode(stored: number): Scalar;
  printElement(stored: number): string;
  pin(vector: Handle): void;
}

/** All that differs between the three vector types. */
export interface VectorKind<Scalar = unknown, Name extends string = string>
  extends KindDefinition<Name, Scalar> {
  readonly stack: StackType<Name, Handle, Scalar[]>;
}

export function defineKind<const Name extends string, Scalar>(
  kind: KindDefinition<Name, Scalar>,
): VectorKind<Scalar, Name> {
  const { name, id, samples, scalar, element } = kind;
  const stack = defineStack({
    name,
    id,
    samples,
    expects: `an array in which each element is ${scalar.expects}`,
    literal: vectorLiteral(kind),
    column: vectorColumn(kind),
    notation: stackNotation(name, scalar),
    print(vector: Handle, maxLength) {
      const shown = Math.max(0, Math.min(vector.length, maxLength));
      const elements = Array.from({ length: shown }, (_, index) =>
        kind.printElement(vector.at(index)),
      );
      return `${kind.prefix}[${elements.join(",")}]`;
    },
    equals: equalVectors,
    toValue: (vector) =>
      element === Element.Int ? (vector.toArray() as Scalar[]) : vector.toArray().map(kind.decode),
    fromValue(value) {
      if (!isArrayLike(value)) return undefined;
      const values: number[] = [];
      for (let index = 0; index < value.length; index++) {
        const item = scalar.fromValue(value[index]);
        if (item === undefined) return undefined;
        values.push(kind.encode(item));
      }
      return new Handle(element, values.length, values);
    },
    sizeOf: (vector) => bytesOf(vector.length),
    sequences: {
      length: lengthOf,
      bytes: bytesOf,
      pin: kind.pin,
      ...(element === Element.Float && { magnitude }),
    },
    share(vector) {
      vector.shared = true;
    },
    freeze: (vector) => vector.constant(),
  });
  return { ...kind, stack };
}

function lengthOf(vector: Handle): number {
  return vector.length;
}

function bytesOf(length: number): number {
  return HANDLE_BYTES + length * ELEMENT_BYTES;
}

function magnitude(vector: Handle): number {
  let most = 0;
  for (let index = 0; index < vector.length; index++)
    most = Math.max(most, Math.abs(vector.at(index)));
  return most;
}

function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}
