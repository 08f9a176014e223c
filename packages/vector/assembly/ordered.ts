// Passes in which each element depends on those before it, so that they take one at a time.
import { Operator } from "./codes";
import { bytesOf } from "./lanes";

function step<T>(operator: Operator, a: T, b: T): T {
  if (operator === Operator.Add) return add<T>(a, b);
  if (operator === Operator.Multiply) return mul<T>(a, b);
  return operator === Operator.Min ? min<T>(a, b) : max<T>(a, b);
}

/** At each place, the result of the operator on the elements so far. False if a float overflows. */
export function scan<T>(operator: Operator, out: usize, a: usize, length: i32): bool {
  let running = load<T>(a);
  for (let at: usize = 0; at < bytesOf<T>(length); at += sizeof<T>()) {
    if (at > 0) running = inline.always(step<T>(operator, running, load<T>(a + at)));
    if (!F64.isFinite(running as f64)) return false;
    store<T>(out + at, running);
  }
  return true;
}

/** Sorts by insertion, in place. */
export function sortShort<T>(a: usize, length: i32): void {
  const size = sizeof<T>();
  for (let next = a + size; next < a + bytesOf<T>(length); next += size) {
    const element = load<T>(next);
    let at = next;
    for (; at > a && load<T>(at - size) > element; at -= size) store<T>(at, load<T>(at - size));
    store<T>(at, element);
  }
}
