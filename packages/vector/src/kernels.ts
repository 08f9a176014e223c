import type { Element, Operator } from "../assembly/codes.ts";
import { KERNELS_BASE64 } from "./generated/kernel-binary.ts";

type Address = number;
/** WebAssembly's booleans. */
type Flag = 0 | 1;

/** The exports of `assembly/index.ts`, which documents them. */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  firstAddress(): Address;
  log(x: number): number;
  copyBytes(to: Address, from: Address, bytes: number): void;
  combine(
    element: Element,
    operator: Operator,
    out: Address,
    a: Address,
    aLength: number,
    b: Address,
    bLength: number,
    offset: number,
  ): Flag;
  combineScalar(
    element: Element,
    operator: Operator,
    out: Address,
    a: Address,
    length: number,
    x: number,
  ): Flag;
  scan(element: Element, operator: Operator, out: Address, a: Address, length: number): Flag;
  sortShort(element: Element, a: Address, length: number): void;
  negate(out: Address, a: Address, length: number, offset: number): void;
  fill(element: Element, out: Address, length: number, x: number): void;
  count(element: Element, a: Address, length: number, x: number): number;
  indexOf(element: Element, a: Address, length: number, x: number): number;
  equal(element: Element, a: Address, b: Address, length: number): Flag;
  sum(element: Element, a: Address, length: number): number;
  mean(element: Element, a: Address, length: number): number;
}

export function instantiateKernels(): Kernels {
  const text = atob(KERNELS_BASE64);
  const binary = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) binary[index] = text.charCodeAt(index);
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(binary));
  // A copy, since V8 looks up the members of `exports` the slow way.
  return { ...exports } as unknown as Kernels;
}
