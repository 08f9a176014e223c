// These write a vector at `out`, which may be `a`, and return false if an element has no valid result.
// Only a float operation finds that out after it has begun to write.
import { Operator } from "./codes";
import { bytesOf, copyBytes, WIDTH } from "./lanes";
import { indexOf } from "./reductions";

/** The bytes in one pass of an unrolled loop. */
const BLOCK: usize = 8 * WIDTH;

function lanewise<T>(operator: Operator, a: v128, b: v128): v128 {
  if (operator === Operator.And) return v128.and(a, b);
  if (operator === Operator.Or) return v128.or(a, b);
  if (operator === Operator.Add) return v128.add<T>(a, b);
  if (operator === Operator.Subtract) return v128.sub<T>(a, b);
  if (operator === Operator.Min) return v128.min<T>(a, b);
  if (operator === Operator.Max) return v128.max<T>(a, b);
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

function combineOne<T>(operator: Operator, out: usize, a: usize, b: usize): v128 {
  const result = inline.always(lanewise<T>(operator, v128.load(a), v128.load(b)));
  v128.store(out, result);
  return result;
}

/** Combines four registers, and returns the results' sum as floats. */
function combineFour<T>(operator: Operator, out: usize, a: usize, b: usize): v128 {
  const first = inline.always(combineOne<T>(operator, out, a, b));
  const second = inline.always(combineOne<T>(operator, out + 16, a + 16, b + 16));
  const third = inline.always(combineOne<T>(operator, out + 32, a + 32, b + 32));
  const fourth = inline.always(combineOne<T>(operator, out + 48, a + 48, b + 48));
  return f64x2.add(f64x2.add(first, second), f64x2.add(third, fourth));
}

/** Combines `bytes` of `a` and `b`. With `stride` 0, `b` is a block that is used throughout. */
function combineRun<T>(
  operator: Operator,
  out: usize,
  a: usize,
  b: usize,
  stride: usize,
  bytes: usize,
): bool {
  if (!isFloat<T>() && operator === Operator.Divide) {
    const divisors = stride === 0 ? min<usize>(bytes, WIDTH) : bytes;
    if (indexOf<i32>(b, (divisors >> 2) as i32, 0) >= 0) return false;
  }
  // A finite sum shows that every result is finite, for one addition a register.
  let sum = f64x2.splat(0);
  let at: usize = 0;
  for (; at + BLOCK <= bytes; at += BLOCK) {
    const right = b + at * stride;
    const low = inline.always(combineFour<T>(operator, out + at, a + at, right));
    const high = inline.always(combineFour<T>(operator, out + at + 64, a + at + 64, right + 64));
    if (isFloat<T>()) sum = f64x2.add(sum, f64x2.add(low, high));
  }
  for (; at + WIDTH <= bytes; at += WIDTH) {
    const result = inline.always(combineOne<T>(operator, out + at, a + at, b + at * stride));
    if (isFloat<T>()) sum = f64x2.add(sum, result);
  }
  // The last few go through the same lanes, one at a time.
  for (; at < bytes; at += sizeof<T>()) {
    const right = v128.load_splat<T>(b + at * stride);
    const result = inline.always(lanewise<T>(operator, v128.load_splat<T>(a + at), right));
    store<T>(out + at, v128.extract_lane<T>(result, 0));
    if (isFloat<T>()) sum = f64x2.add(sum, result);
  }
  return !isFloat<T>() || !v128.any_true(f64x2.sub(sum, sum)) || allFinite(out, bytes);
}

function allFinite(a: usize, bytes: usize): bool {
  for (let at: usize = 0; at < bytes; at += 8) if (!F64.isFinite(load<f64>(a + at))) return false;
  return true;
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
    case Operator.Min:
      return inline.always(combineRun<T>(Operator.Min, out, a, b, stride, bytes));
    case Operator.Max:
      return inline.always(combineRun<T>(Operator.Max, out, a, b, stride, bytes));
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
  inline.always(copyBytes(out, a, start));
  inline.always(copyBytes(out + end, a + end, bytesOf<T>(aLength) - end));
  const right = b + bytesOf<T>(first - offset);
  return inline.always(combineWith<T>(operator, out + start, a + start, right, 1, end - start));
}

const SCALAR = memory.data(128, 16);

/** `a[k] op x` for every `k`. */
export function combineScalar<T>(
  operator: Operator,
  out: usize,
  a: usize,
  length: i32,
  x: T,
): bool {
  fill<T>(SCALAR, (BLOCK / sizeof<T>()) as i32, x);
  return inline.always(combineWith<T>(operator, out, a, SCALAR, 0, bytesOf<T>(length)));
}

function flipFour(out: usize, a: usize, ones: v128): void {
  v128.store(out, v128.xor(v128.load(a), ones));
  v128.store(out + 16, v128.xor(v128.load(a + 16), ones));
  v128.store(out + 32, v128.xor(v128.load(a + 32), ones));
  v128.store(out + 48, v128.xor(v128.load(a + 48), ones));
}

/** Booleans, negated at every index greater than `offset`. */
export function negate(out: usize, a: usize, length: i32, offset: i32): void {
  const bytes = length as usize;
  let at = (max(min(offset, length - 1), -1) + 1) as usize;
  inline.always(copyBytes(out, a, at));
  const ones = i8x16.splat(1);
  for (; at + BLOCK <= bytes; at += BLOCK) {
    inline.always(flipFour(out + at, a + at, ones));
    inline.always(flipFour(out + at + 64, a + at + 64, ones));
  }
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
