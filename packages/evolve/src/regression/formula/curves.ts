/** A function of one number that a formula may apply to a sum. */
export interface Curve {
  /** Empty for plain brackets. */
  readonly instruction: string;
  /** How surprising it is in a formula, beside 1 for an input or an operator. */
  readonly cost: number;
  readonly isPeriodic: boolean;
  readonly at: (x: number) => number;
  /** The derivative, given the argument and the value there. */
  readonly slope: (x: number, y: number) => number;
}

function curve(name: string, cost: number, at: Curve["at"], slope: Curve["slope"]): Curve {
  const isPeriodic = name === "SIN" || name === "COS";
  return { instruction: name && `FLOAT.${name}`, cost, isPeriodic, at, slope };
}

export const BRACKETS: Curve = curve("", 0, Number, () => 1);
export const EXP: Curve = curve("EXP", 1.5, Math.exp, (_, y) => y);
export const LOG: Curve = curve("LOG", 1.5, Math.log, (x) => 1 / x);
export const SIN: Curve = curve("SIN", 2, Math.sin, Math.cos);
export const COS: Curve = curve("COS", 2, Math.cos, (x) => -Math.sin(x));
export const TAN: Curve = curve("TAN", 3, Math.tan, (_, y) => 1 + y * y);
export const TANH: Curve = curve("TANH", 3, Math.tanh, (_, y) => 1 - y * y);
export const SINH: Curve = curve("SINH", 4, Math.sinh, Math.cosh);
export const COSH: Curve = curve("COSH", 4, Math.cosh, Math.sinh);
export const ASIN: Curve = curve("ASIN", 3, Math.asin, (x) => 1 / Math.sqrt(1 - x * x));
export const ACOS: Curve = curve("ACOS", 3, Math.acos, (x) => -1 / Math.sqrt(1 - x * x));
export const ATAN: Curve = curve("ATAN", 3, Math.atan, (x) => 1 / (1 + x * x));
export const ABS: Curve = curve("ABS", 3, Math.abs, Math.sign);

// biome-ignore format: a list of names
export const CURVES: readonly Curve[] = [EXP, LOG, SIN, COS, TAN, TANH, SINH, COSH, ASIN, ACOS, ATAN, ABS];
