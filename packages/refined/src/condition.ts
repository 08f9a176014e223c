import type { Numeric } from "./compare.ts";

/** A further test that values within the bounds must pass. Only the run-time check applies it. */
export interface Condition<Base extends Numeric> {
  /** Follows the range in an error: "an integer from 0 to 100" + " " + "that is even". */
  readonly rule: string;
  readonly test: (value: Base) => boolean;
}

/** The one condition that the compiler applies too. */
export const nonZero: Condition<Numeric> & { readonly refusesZero: true } = {
  rule: "other than 0",
  // False for 0 and 0n alike, and cheaper than comparing with each.
  test: Boolean,
  refusesZero: true,
};
