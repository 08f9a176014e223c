const FEWEST_DIGITS = 3;
const MOST_DIGITS = 15;

/** An axis's values, each with enough digits to place it within a hundredth of the axis. */
export function tickLabels(ticks: readonly number[]): string[] {
  const span = Math.max(...ticks) - Math.min(...ticks);
  return ticks.map((tick) => {
    const needed = span > 0 ? Math.floor(Math.log10(Math.abs(tick) / span)) + FEWEST_DIGITS : 0;
    return labelOf(tick, Math.min(Math.max(needed, FEWEST_DIGITS), MOST_DIGITS));
  });
}

function labelOf(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size >= 1e7 || (size > 0 && size < 1e-3))
    return Number(value.toPrecision(digits)).toExponential();
  // Four digits may be a year.
  const useGrouping = size >= 10_000;
  const maximumSignificantDigits = Math.max(digits, String(Math.round(size)).length);
  return value.toLocaleString("en", { maximumSignificantDigits, useGrouping });
}
