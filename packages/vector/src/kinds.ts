import { BOOLEAN, FLOAT, INTEGER } from "@pushvm/core";
import { Element } from "../assembly/codes.ts";
import type { Handle } from "./handle.ts";
import { Heap } from "./heap.ts";
import { defineKind, type VectorKind } from "./kind.ts";
import { perThread } from "./per-thread.ts";

const BOOLEAN_WORDS = new Map([
  ["0", 0],
  ["1", 1],
  ["FALSE", 0],
  ["TRUE", 1],
]);

function pin(vector: Handle): void {
  heap.pin(vector);
}

export const bools: VectorKind<boolean, "BOOLVECTOR"> = defineKind({
  name: "BOOLVECTOR",
  id: 2,
  element: Element.Bool,
  scalar: BOOLEAN,
  prefix: "BOOL",
  elementRule: "0, 1, TRUE or FALSE",
  samples: ["BOOL[1,0,1]", "BOOL[0,1]", "BOOL[1]"],
  sampleElement: "FALSE",
  readWord: (word) => BOOLEAN_WORDS.get(word.toUpperCase()),
  encode: (scalar) => (scalar ? 1 : 0),
  decode: (stored) => stored !== 0,
  printElement: String,
  pin,
});

export const ints: VectorKind<number, "INTVECTOR"> = defineKind({
  name: "INTVECTOR",
  id: 10,
  element: Element.Int,
  scalar: INTEGER,
  prefix: "INT",
  elementRule: INTEGER.expects,
  samples: ["INT[6,2,8]", "INT[1,4]", "INT[5]"],
  sampleElement: "2",
  readWord: (word) => (/^[+-]?\d+$/.test(word) ? INTEGER.fromValue(Number(word)) : undefined),
  encode: (scalar) => scalar,
  decode: (stored) => stored,
  printElement: String,
  pin,
});

export const floats: VectorKind<number, "FLOATVECTOR"> = defineKind({
  name: "FLOATVECTOR",
  id: 6,
  element: Element.Float,
  scalar: FLOAT,
  prefix: "FLOAT",
  elementRule: FLOAT.expects,
  samples: ["FLOAT[6,2.5,8]", "FLOAT[1,4]", "FLOAT[5]"],
  sampleElement: "2.5",
  // Of what `Number` reads, these characters leave only the decimal forms.
  readWord: (word) => (/^[-+.\de]+$/i.test(word) ? FLOAT.fromValue(Number(word)) : undefined),
  encode: (scalar) => scalar,
  decode: FLOAT.toValue,
  printElement: (stored) => FLOAT.print(stored, Number.POSITIVE_INFINITY),
  pin,
});

export const heap: Heap = perThread(
  "heap",
  () => new Heap(new Map([bools, ints, floats].map(({ element, stack }) => [element, stack]))),
);
