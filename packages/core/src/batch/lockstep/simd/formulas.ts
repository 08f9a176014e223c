// The functions that have a form on whole registers. It is only a shortcut: tests hold each equal to
// the function itself. A boolean is 0 or 1, and where floats take part, integers fill the low half.
import { type Bytes, constant, simd } from "./encoding.ts";

export type Formula = (...operands: Bytes[]) => Bytes;

const splat = simd(0x11);
export const or: Formula = simd(0x50);
const and = simd(0x4e);
const xor = simd(0x51);
const select = simd(0x52);
const widenMask = simd(0xc7);
const toFloats = simd(0xfe);
const narrowMasks = simd(0x0d, 0, 1, 2, 3, 8, 9, 10, 11, 0, 1, 2, 3, 8, 9, 10, 11);

const i32 = {
  eq: simd(0x37),
  ne: simd(0x38),
  lt: simd(0x39),
  gt: simd(0x3b),
  le: simd(0x3d),
  ge: simd(0x3f),
  abs: simd(0xa0),
  neg: simd(0xa1),
  add: simd(0xae),
  sub: simd(0xb1),
  mul: simd(0xb5),
  min: simd(0xb6),
  max: simd(0xb8),
};

const f64 = {
  eq: simd(0x47),
  lt: simd(0x49),
  gt: simd(0x4a),
  le: simd(0x4b),
  ge: simd(0x4c),
  floor: simd(0x75),
  abs: simd(0xec),
  neg: simd(0xed),
  sqrt: simd(0xef),
  add: simd(0xf0),
  sub: simd(0xf1),
  mul: simd(0xf2),
  div: simd(0xf3),
  min: simd(0xf4),
  max: simd(0xf5),
};

const [ZERO, ONE] = [splat(constant(0)), splat(constant(1))];

/** A comparison gives all ones for true. */
const test =
  (compare: Formula): Formula =>
  (a, b) =>
    i32.abs(compare(a, b));

const floatTest =
  (compare: Formula): Formula =>
  (a, b) =>
    i32.abs(narrowMasks(compare(a, b), ZERO));

/** Zero for a finite float, and NaN for any other. */
export const flaw = (a: Bytes): Bytes => f64.sub(a, a);
export const isFiniteFloat: Formula = (a) => floatTest(f64.eq)(flaw(a), ZERO);
export const zeroUnlessFinite: Formula = (a) => and(a, f64.eq(flaw(a), ZERO));

type Formulas = Readonly<Record<string, Formula>>;

/** These never decline, and a float that they give is one of the integers. */
export const TOTAL: Formulas = {
  "INTEGER.+": i32.add,
  "INTEGER.-": i32.sub,
  "INTEGER.*": i32.mul,
  "INTEGER.MIN": i32.min,
  "INTEGER.MAX": i32.max,
  "INTEGER.=": test(i32.eq),
  "INTEGER.<": test(i32.lt),
  "INTEGER.>": test(i32.gt),
  "INTEGER.<=": test(i32.le),
  "INTEGER.>=": test(i32.ge),
  "INTEGER.ABS": i32.abs,
  "INTEGER.NEGATE": i32.neg,
  "INTEGER.INC": (a) => i32.add(a, ONE),
  "INTEGER.DEC": (a) => i32.sub(a, ONE),
  "INTEGER.FROMBOOLEAN": (a) => a,
  "FLOAT.=": floatTest(f64.eq),
  "FLOAT.<": floatTest(f64.lt),
  "FLOAT.>": floatTest(f64.gt),
  "FLOAT.<=": floatTest(f64.le),
  "FLOAT.>=": floatTest(f64.ge),
  "FLOAT.FROMINTEGER": toFloats,
  "FLOAT.FROMBOOLEAN": toFloats,
  "BOOLEAN.AND": and,
  "BOOLEAN.OR": or,
  "BOOLEAN.XOR": xor,
  "BOOLEAN.=": test(i32.eq),
  "BOOLEAN.NOT": (a) => xor(a, ONE),
  "BOOLEAN.FROMINTEGER": (a) => test(i32.ne)(a, ZERO),
};

/** No result's magnitude passes `(|a| + 1) (|b| + 1)`, so these decline only where that overflows. */
export const GROWING: Formulas = {
  "FLOAT.+": f64.add,
  "FLOAT.-": f64.sub,
  "FLOAT.*": f64.mul,
  "FLOAT.MIN": f64.min,
  "FLOAT.MAX": f64.max,
  "FLOAT.ABS": f64.abs,
  "FLOAT.NEGATE": f64.neg,
  "FLOAT.FLOOR": f64.floor,
};

export const FORMULAS: Formulas = {
  ...TOTAL,
  ...GROWING,
  "FLOAT./": f64.div,
  "FLOAT.SQRT": f64.sqrt,
};

/** `depth >= level ? deep : shallow` */
export const chooseIntegers: Formula = (depth, level, deep, shallow) =>
  select(deep, shallow, i32.ge(depth, level));
export const chooseFloats: Formula = (depth, level, deep, shallow) =>
  select(deep, shallow, widenMask(i32.ge(depth, level)));
