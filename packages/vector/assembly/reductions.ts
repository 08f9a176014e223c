import { bytesOf, WIDTH } from "./lanes";

/** Adds a vector's registers lane by lane, in four chains that the CPU can run side by side. */
function sumLanes<T>(a: usize, end: usize): v128 {
  let first = i32x4.splat(0);
  let second = first;
  let third = first;
  let fourth = first;
  let at = a;
  for (; at + 4 * WIDTH <= end; at += 4 * WIDTH) {
    first = v128.add<T>(first, v128.load(at));
    second = v128.add<T>(second, v128.load(at, 16));
    third = v128.add<T>(third, v128.load(at, 32));
    fourth = v128.add<T>(fourth, v128.load(at, 48));
  }
  for (; at < end; at += WIDTH) first = v128.add<T>(first, v128.load(at));
  return v128.add<T>(v128.add<T>(first, second), v128.add<T>(third, fourth));
}

function addLanes(lanes: v128): i32 {
  const pairs = i32x4.add(lanes, i32x4.shuffle(lanes, lanes, 2, 3, 0, 1));
  return i32x4.extract_lane(pairs, 0) + i32x4.extract_lane(pairs, 1);
}

/** Wraps at 32 bits. */
export function sumInt(a: usize, length: i32): i32 {
  const whole = a + bytesOf<i32>(length & ~3);
  let sum = inline.always(addLanes(inline.always(sumLanes<i32>(a, whole))));
  for (let at = whole; at < a + bytesOf<i32>(length); at += 4) sum += load<i32>(at);
  return sum;
}

/** Does not wrap. */
export function totalInt(a: usize, length: i32): f64 {
  const whole = a + bytesOf<i32>(length & ~1);
  let lanes = i64x2.splat(0);
  for (let at = a; at < whole; at += 8) lanes = i64x2.add(lanes, v128.load32x2_s(at));
  const last: i64 = length & 1 ? load<i32>(whole) : 0;
  return (i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1) + last) as f64;
}

export function sumFloat(a: usize, length: i32): f64 {
  const whole = a + bytesOf<f64>(length & ~1);
  const lanes = inline.always(sumLanes<f64>(a, whole));
  const last: f64 = length & 1 ? load<f64>(whole) : 0;
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1) + last;
}

/** The bytes that a byte lane can add up without wrapping, in whole passes of `sumLanes`. */
const BYTE_SUM_RUN: usize = 252 * WIDTH;

export function countTrue(a: usize, length: i32): i32 {
  const whole = a + ((length & ~15) as usize);
  let lanes = i32x4.splat(0);
  for (let at = a; at < whole; at += BYTE_SUM_RUN) {
    const bytes = inline.always(sumLanes<u8>(at, min(at + BYTE_SUM_RUN, whole)));
    lanes = i32x4.add(lanes, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes)));
  }
  let sum = inline.always(addLanes(lanes));
  for (let at = whole; at < a + (length as usize); at++) sum += load<u8>(at);
  return sum;
}

/** One bit for each byte of the lanes that equal `x`. */
function matches<T>(at: usize, x: v128): i32 {
  return i8x16.bitmask(v128.eq<T>(v128.load(at), x));
}

export function count<T>(a: usize, length: i32, x: T): i32 {
  const end = a + bytesOf<T>(length);
  const lanes = v128.splat<T>(x);
  let bytes: usize = 0;
  let at = a;
  for (; at + WIDTH <= end; at += WIDTH) bytes += popcnt(inline.always(matches<T>(at, lanes)));
  for (; at < end; at += sizeof<T>()) if (load<T>(at) === x) bytes += sizeof<T>();
  return (bytes / sizeof<T>()) as i32;
}

/** The first index of `x`, or -1. */
export function indexOf<T>(a: usize, length: i32, x: T): i32 {
  const end = a + bytesOf<T>(length);
  const lanes = v128.splat<T>(x);
  let at = a;
  while (at + WIDTH <= end && inline.always(matches<T>(at, lanes)) === 0) at += WIDTH;
  for (; at < end; at += sizeof<T>()) if (load<T>(at) === x) return ((at - a) / sizeof<T>()) as i32;
  return -1;
}

export function equal<T>(a: usize, b: usize, length: i32): bool {
  const bytes = bytesOf<T>(length);
  let at: usize = 0;
  for (; at + WIDTH <= bytes; at += WIDTH) {
    if (inline.always(matches<T>(a + at, v128.load(b + at))) !== 0xffff) return false;
  }
  for (; at < bytes; at += sizeof<T>()) if (load<T>(a + at) !== load<T>(b + at)) return false;
  return true;
}
