// Rounding as on paper. A float is taken for the decimal of 15 digits that it stands for, as in a
// spreadsheet, although the binary value of 1.005 lies just below it.

function toMultiple(x: number, step: number, direction: number): number | undefined {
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
}

export function roundTo(x: number, step: number): number | undefined {
  return toMultiple(x, step, 0);
}

export function floorTo(x: number, step: number): number | undefined {
  return toMultiple(x, step, -1);
}

export function ceilTo(x: number, step: number): number | undefined {
  return toMultiple(x, step, 1);
}

export function roundDigits(x: number, digits: number): number | undefined {
  if (digits < 1 || digits > 15) return undefined;
  const [mantissa, exponent] = Math.abs(x).toExponential(14).split("e");
  const kept = Math.round(Number(`${mantissa}e${digits - 1}`));
  return Math.sign(x) * Number(`${kept}e${Number(exponent) + 1 - digits}`);
}
