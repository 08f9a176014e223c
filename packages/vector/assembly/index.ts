// WebAssembly exports cannot be generic, so each takes its element type as a code.
// biome-ignore lint/style/useImportType: AssemblyScript has no type imports
import { Element, Operator } from "./codes";
import * as elementwise from "./elementwise";
import * as ordered from "./ordered";
import * as reductions from "./reductions";

export { negate } from "./elementwise";
export { copyBytes } from "./lanes";

/** The first address that is free for vectors. */
export function firstAddress(): usize {
  return __heap_base;
}

/** The same bits on every platform, which JavaScript's `Math.log` does not promise. */
export function log(x: f64): f64 {
  return Math.log(x);
}

export function combine(
  element: Element,
  op: Operator,
  out: usize,
  a: usize,
  aLength: i32,
  b: usize,
  bLength: i32,
  offset: i32,
): bool {
  if (element === Element.Bool)
    return elementwise.combine<u8>(op, out, a, aLength, b, bLength, offset);
  if (element === Element.Int)
    return elementwise.combine<i32>(op, out, a, aLength, b, bLength, offset);
  return elementwise.combine<f64>(op, out, a, aLength, b, bLength, offset);
}

export function combineScalar(
  element: Element,
  op: Operator,
  out: usize,
  a: usize,
  length: i32,
  x: f64,
): bool {
  if (element === Element.Int) return elementwise.combineScalar<i32>(op, out, a, length, x as i32);
  return elementwise.combineScalar<f64>(op, out, a, length, x);
}

export function scan(element: Element, op: Operator, out: usize, a: usize, length: i32): bool {
  if (element === Element.Int) return ordered.scan<i32>(op, out, a, length);
  return ordered.scan<f64>(op, out, a, length);
}

export function sortShort(element: Element, a: usize, length: i32): void {
  if (element === Element.Bool) ordered.sortShort<u8>(a, length);
  else if (element === Element.Int) ordered.sortShort<i32>(a, length);
  else ordered.sortShort<f64>(a, length);
}

export function fill(element: Element, out: usize, length: i32, x: f64): void {
  if (element === Element.Bool) elementwise.fill<u8>(out, length, x as u8);
  else if (element === Element.Int) elementwise.fill<i32>(out, length, x as i32);
  else elementwise.fill<f64>(out, length, x);
}

export function count(element: Element, a: usize, length: i32, x: f64): i32 {
  if (element === Element.Bool) {
    const ones = reductions.countTrue(a, length);
    return x === 0 ? length - ones : ones;
  }
  if (element === Element.Int) return reductions.count<i32>(a, length, x as i32);
  return reductions.count<f64>(a, length, x);
}

export function indexOf(element: Element, a: usize, length: i32, x: f64): i32 {
  if (element === Element.Bool) return reductions.indexOf<u8>(a, length, x as u8);
  if (element === Element.Int) return reductions.indexOf<i32>(a, length, x as i32);
  return reductions.indexOf<f64>(a, length, x);
}

export function equal(element: Element, a: usize, b: usize, length: i32): bool {
  if (element === Element.Bool) return reductions.equal<u8>(a, b, length);
  if (element === Element.Int) return reductions.equal<i32>(a, b, length);
  return reductions.equal<f64>(a, b, length);
}

/** The integer sum wraps. */
export function sum(element: Element, a: usize, length: i32): f64 {
  return element === Element.Int ? reductions.sumInt(a, length) : reductions.sumFloat(a, length);
}

export function mean(element: Element, a: usize, length: i32): f64 {
  const total =
    element === Element.Int ? reductions.totalInt(a, length) : reductions.sumFloat(a, length);
  return total / length;
}
