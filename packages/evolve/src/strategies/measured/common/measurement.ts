import type { Expression } from "@pushvm/expression";

export interface Candidate {
  /** Of the output's stack. */
  readonly expression: Expression;
  readonly nodes: number;
  /** For numbers the RMSE, apart from the outliers; for labels the share of wrong rows. */
  readonly error: number;
  /** Where rows count unequally, the RMSE with the weights of the chosen formula's fit. */
  readonly weightedError?: number;
  /** What it takes to write the rule and what it leaves unexplained. */
  readonly bits: number;
}

export const SCALINGS = [0, 0.5, 1] as const;

/** The power of the value by which errors grow. */
export type Scaling = (typeof SCALINGS)[number];

/** The best rule at each size, for a column that no rule gives exactly. */
export interface Measurement {
  /** By rising size. */
  readonly front: readonly Candidate[];
  readonly chosen: number;
  /** Whether what the chosen rule leaves looks like noise, and not like a rule yet to be found. */
  readonly isNoise: boolean;
  /** The rows that the chosen rule was fitted without. */
  readonly outliers: readonly number[];
  /** Only for a formula. */
  readonly scaling?: Scaling;
  readonly notes: readonly string[];
}

/** Beyond this many rows, a part must earn its place by its share of the error, or rules would grow for ever. */
const MOST_WITNESSES = 300;
/** A larger rule with this many more bits than the chosen one only follows the noise. */
const FAR_BEHIND = 30;
const MOST_BEYOND_THE_CHOSEN = 3;

/** The bits of some rows, as they count against those of a rule. */
export function discounted(bits: number, rows: number): number {
  return bits * Math.min(1, MOST_WITNESSES / rows);
}

/** The shortest description, and around it each rule that is clearly better than all smaller ones. */
export function frontOf<Each extends Candidate>(
  candidates: readonly Each[],
): { front: Each[]; chosen: number } {
  const best = candidates.reduce((a, b) => (b.bits < a.bits ? b : a));
  const front: Each[] = [];
  const errorOf = ({ error, weightedError = error }: Each): number => weightedError;
  const isWorse = (each: Each): boolean => each.error > best.error && errorOf(each) > errorOf(best);
  for (const each of candidates.toSorted((a, b) => a.nodes - b.nodes || errorOf(a) - errorOf(b))) {
    const last = front.at(-1);
    const isBetter = !last || (each.nodes > last.nodes && errorOf(each) < 0.99 * errorOf(last));
    const isRival =
      (each.nodes < best.nodes && isWorse(each)) ||
      (each.nodes > best.nodes && each.bits < best.bits + FAR_BEHIND);
    if (each === best || (isBetter && isRival)) front.push(each);
  }
  const chosen = front.indexOf(best);
  return { front: front.slice(0, chosen + 1 + MOST_BEYOND_THE_CHOSEN), chosen };
}
