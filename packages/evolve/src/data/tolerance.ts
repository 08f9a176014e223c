/** How far a numeric answer may be from the wanted one: an amount, or a share of it such as "2%". */
export type Tolerance = number | `${number}%`;

/** The distance that is overlooked, for a wanted value. */
export type Slack = (expected: number) => number;

/** So that 1.1 is within 0.1 of 1, as it is on paper. */
const ROUNDING = 1 + 1e-9;

export function slackOf(tolerance: Tolerance): Slack {
  const share = /^((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)%$/i.exec(String(tolerance))?.[1];
  const amount = share === undefined ? tolerance : Number(share) / 100;
  if (typeof amount !== "number" || !Number.isFinite(amount) || amount < 0) {
    const given = typeof tolerance === "string" ? JSON.stringify(tolerance) : tolerance;
    throw new RangeError(
      `tolerance must be a number from 0, or a share such as "2%"; got ${given}`,
    );
  }
  return (expected) => amount * ROUNDING * (share === undefined ? 1 : Math.abs(expected));
}
