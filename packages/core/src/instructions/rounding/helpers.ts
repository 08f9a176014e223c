// Generated from packages/core/src/instructions/rounding/plain by scripts/helpers/write.js.

const toMultiple = `function toMultiple(x: number, step: number, direction: number): number | undefined {
  if (step <= 0) return undefined;
  // Whole numbers are rounded exactly, and others as decimals of 15 digits, so that 1.005 is a half.
  const exact = Number.isInteger(x) && Number.isInteger(step) ? x - (x % step) : 0;
  const ratio = (x - exact) / step;
  if (Math.abs(ratio) >= 1e15) return x;
  const steps = Number(ratio.toPrecision(15));
  const nearest = Math.sign(steps) * Math.round(Math.abs(steps));
  const count = direction === 0 ? nearest : direction * Math.ceil(direction * steps);
  if (Number.isInteger(step)) return exact + count * step;
  const parts = Math.round(1 / step);
  const isShare = parts < 1e15 && 1 / parts === step;
  return isShare ? count / parts + 0 : Number((count * step).toPrecision(15));
}`;

const roundTo = `function roundTo(x: number, step: number): number | undefined {
  return toMultiple(x, step, 0);
}`;

const floorTo = `function floorTo(x: number, step: number): number | undefined {
  return toMultiple(x, step, -1);
}`;

const ceilTo = `function ceilTo(x: number, step: number): number | undefined {
  return toMultiple(x, step, 1);
}`;

const roundDigits = `function roundDigits(x: number, digits: number): number | undefined {
  if (digits < 1 || digits > 15) return undefined;
  const [mantissa, exponent] = Math.abs(x).toExponential(14).split("e");
  const kept = Math.round(Number(\`\${mantissa}e\${digits - 1}\`));
  return Math.sign(x) * Number(\`\${kept}e\${Number(exponent) + 1 - digits}\`);
}`;

// biome-ignore format: generated
type Name = "toMultiple" | "roundTo" | "floorTo" | "ceilTo" | "roundDigits";

/** The source of each function, after that of the functions which it needs. */
// biome-ignore format: generated
export const HELPERS: Readonly<Record<Name, readonly string[]>> = {
  toMultiple: [toMultiple],
  roundTo: [toMultiple, roundTo],
  floorTo: [toMultiple, floorTo],
  ceilTo: [toMultiple, ceilTo],
  roundDigits: [roundDigits],
};
