// These write a new vector at `out`, and return false if an element has no valid result.
import { Operator } from "./codes";
import { bytesOf, copyBytes, WIDTH } from "./lanes";

function lanewise<T>(operator: Operator, a: v128, b: v128): v128 {
  if (operator === Operator.And) return v128.and(a, b);
  if (operator === Operator.Or) return v128.or(a, b);
  if (operator === Operator.Add) return v128.add<T>(a, b);
  if (operator === Operator.Subtract) return v128.sub<T>(a, b);
  if (operator === Operator.Multiply) return isFloat<T>() ? f64x2.mul(a, b) : i32x4.mul(a, b);
  return isFloat<T>() ? f64x2.div(a, b) : divideIntegers(a, b);
}

/** There is no SIMD integer division, but floats give it exactly. Only MIN / -1 must be wrapped. */
function divideIntegers(a: v128, b: v128): v128 {
  const low = divideLowPair(a, b);
  const high = divideLowPair(i64x2.shuffle(a, a, 1, 1), i64x2.shuffle(b, b, 1, 1));
  const quotients = i64x2.shuffle(low, high, 0, 2);
  return v128.bitselect(i32x4.neg(a), quotients, i32x4.eq(b, i32x4.splat(-1)));
}

function divideLowPair(a: v128, b: v128): v128 {
  const quotients = f64x2.div(f64x2.convert_low_i32x4_s(a), f64x2.convert_low_i32x4_s(b));
  return i32x4.trunc_sat_f64x2_s_zero(quotients);
}

/** Some bit is set in each lane that has no valid result: `x - x` is 0 only for a finite `x`. */
function faults<T>(operator: Operator, result: v128, b: v128): v128 {
  if (isFloat<T>()) return f64x2.sub(result, result);
  return operator === Operator.Divide ? i32x4.eq(b, i32x4.splat(0)) : i32x4.splat(0);
}

function combineAt<T>(operator: Operator, out: usize, a: v128, b: v128): v128 {
  const result = inline.always(lanewise<T>(operator, a, b));
  v128.store(out, result);
  return inline.always(faults<T>(operator, result, b));
}

/** Combines `bytes` of `a` and `b`. With `stride` 0, `b` is one register that is used throughout. */
function combineRun<T>(
  operator: Operator,
  out: usize,
  a: usize,
  b: usize,
  stride: usize,
  bytes: usize,
): bool {
  let bad = i32x4.splat(0);
  let at: usize = 0;
  for (; at + 2 * WIDTH <= bytes; at += 2 * WIDTH) {
    const from = b + at * stride;
    const first = inline.always(
      combineAt<T>(operator, out + at, v128.load(a + at), v128.load(from)),
    );
    const second = inline.always(
      combineAt<T>(
        operator,
        out + at + WIDTH,
        v128.load(a + at + WIDTH),
        v128.load(from + WIDTH * stride),
      ),
    );
    bad = v128.or(bad, v128.or(first, second));
  }
  for (; at + WIDTH <= bytes; at += WIDTH) {
    const right = v128.load(b + at * stride);
    bad = v128.or(bad, inline.always(combineAt<T>(operator, out + at, v128.load(a + at), right)));
  }
  // The last few go through the same lanes, one at a time.
  for (; at < bytes; at += sizeof<T>()) {
    const right = v128.load_splat<T>(b + at * stride);
    const result = inline.always(lanewise<T>(operator, v128.load_splat<T>(a + at), right));
    store<T>(out + at, v128.extract_lane<T>(result, 0));
    bad = v128.or(bad, inline.always(faults<T>(operator, result, right)));
  }
  return !v128.any_true(bad);
}

/** Picks the operator outside the loop, so that each one gets a loop of its own. */
function combineWith<T>(
  operator: Operator,
  out: usize,
  a: usize,
  b: usize,
  stride: usize,
  bytes: usize,
): bool {
  if (sizeof<T>() === 1) {
    if (operator === Operator.And)
      return inline.always(combineRun<T>(Operator.And, out, a, b, stride, bytes));
    return inline.always(combineRun<T>(Operator.Or, out, a, b, stride, bytes));
  }
  switch (operator) {
    case Operator.Add:
      return inline.always(combineRun<T>(Operator.Add, out, a, b, stride, bytes));
    case Operator.Subtract:
      return inline.always(combineRun<T>(Operator.Subtract, out, a, b, stride, bytes));
    case Operator.Multiply:
      return inline.always(combineRun<T>(Operator.Multiply, out, a, b, stride, bytes));
    default:
      return inline.always(combineRun<T>(Operator.Divide, out, a, b, stride, bytes));
  }
}

/** `a`, with `a[k + offset] op b[k]` wherever both exist. */
export function combine<T>(
  operator: Operator,
  out: usize,
  a: usize,
  aLength: i32,
  b: usize,
  bLength: i32,
  offset: i32,
): bool {
  const first = min(max(offset, 0), aLength);
  const last = max(min((offset as i64) + bLength, aLength as i64) as i32, first);
  const start = bytesOf<T>(first);
  const end = bytesOf<T>(last);
  copyBytes(out, a, start);
  copyBytes(out + end, a + end, bytesOf<T>(aLength) - end);
  const right = b + bytesOf<T>(first - offset);
  return inline.always(combineWith<T>(operator, out + start, a + start, right, 1, end - start));
}

const SCALAR = memory.data(16, 16);

/** `a[k] op x` for every `k`. */
export function combineScalar<T>(
  operator: Operator,
  out: usize,
  a: usize,
  length: i32,
  x: T,
): bool {
  v128.store(SCALAR, v128.splat<T>(x));
  return inline.always(combineWith<T>(operator, out, a, SCALAR, 0, bytesOf<T>(length)));
}

/** Booleans, negated at every index greater than `offset`. */
export function negate(out: usize, a: usize, length: i32, offset: i32): void {
  const bytes = length as usize;
  let at = (max(min(offset, length - 1), -1) + 1) as usize;
  copyBytes(out, a, at);
  const ones = i8x16.splat(1);
  for (; at + WIDTH <= bytes; at += WIDTH) v128.store(out + at, v128.xor(v128.load(a + at), ones));
  for (; at < bytes; at++) store<u8>(out + at, load<u8>(a + at) ^ 1);
}

export function fill<T>(out: usize, length: i32, x: T): void {
  const end = out + bytesOf<T>(length);
  const lanes = v128.splat<T>(x);
  let at = out;
  for (; at + WIDTH <= end; at += WIDTH) v128.store(at, lanes);
  for (; at < end; at += sizeof<T>()) store<T>(at, x);
}
