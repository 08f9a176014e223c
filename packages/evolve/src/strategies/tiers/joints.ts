// Joins pieces that meet, by min and max. A rule starts as one piece. A bend adds the difference of two
// pieces where that is positive, as a tax bracket does, and a bound holds the whole above or below a piece.
import type { Meter, Work } from "../../data/meter.ts";
import type { Leaf } from "../../decisions/parts.ts";
import { countOf } from "../../decisions/row-set.ts";
import { literalBits } from "../../price/constants.ts";
import { INSTRUCTION_BITS } from "../../price/usage.ts";
import type { Series } from "../../regression/series.ts";
import { bitsOfTerms, isConstant, isFixed, plus, type Terms } from "./features.ts";
import { type Answers, type Piece, rowsMeeting } from "./pieces.ts";
import { TUNING } from "./tuning.ts";

/** A bend is `+ sign * max(terms, 0)`. A bound is `max(…, terms)`, or with a negative sign `min`. */
export interface Joint {
  readonly kind: "bend" | "bound";
  readonly sign: 1 | -1;
  readonly terms: Terms;
  readonly bits: number;
}

/** With the bound's values, or those that the bend adds. */
export interface Candidate extends Joint {
  readonly values: Series;
}

export interface Joined extends Leaf {
  readonly base: Terms;
  /** The bends come before the bounds. */
  readonly joints: readonly Joint[];
  readonly values: Series;
}

const SIGNS = [1, -1] as const;
/** People say "above 40 hours" rather than "short of 40 hours". */
const FALLING_BITS = 6;
/** For a bend that does not show where it lies. */
const HIDDEN_BITS = 4;

export function boundsBy({ terms, values, bits }: Piece): Candidate[] {
  return SIGNS.map((sign) => ({
    kind: "bound",
    sign,
    terms,
    values,
    bits: INSTRUCTION_BITS + bits,
  }));
}

/** Its price, which is less where it lies at a round number. */
function bendBits(terms: Terms): number {
  const [, lead = 1] = [...terms].sort(([a], [b]) => b.bits - a.bits)[0] ?? [];
  const rate = Math.abs(lead);
  const bare = INSTRUCTION_BITS + literalBits(rate) + bitsOfTerms(plus(new Map(), 1 / rate, terms));
  const isFalling = lead < 0 && [...terms.keys()].some(isConstant);
  const own = 2 * INSTRUCTION_BITS + literalBits(0) + (isFalling ? FALLING_BITS : 0);
  return own + Math.min(bare, bitsOfTerms(terms) + HIDDEN_BITS);
}

function bendsBetween(from: Piece, to: Piece): Candidate[] {
  const terms = plus(to.terms, -1, from.terms);
  if (isFixed(terms)) return [];
  const values = to.values.map((value, row) => Math.max(0, value - (from.values[row] as number)));
  const bits = bendBits(terms);
  return SIGNS.map((sign) => ({ kind: "bend", sign, terms, values, bits }));
}

function valueAt(before: number, { kind, sign, values }: Candidate, row: number): number {
  const value = values[row] as number;
  if (kind === "bend") return before + sign * value;
  return sign > 0 ? Math.max(before, value) : Math.min(before, value);
}

export function withJoint(values: Series, joint: Candidate): Series {
  return values.map((value, row) => valueAt(value, joint, row));
}

/**
 * A bound is kept from what reads better as a bend: two rates on one amount, a fee that both sides have,
 * and a floor of 0 that hides where it is reached.
 */
function mayFollow(joint: Joint, { base, joints }: Joined): boolean {
  if (joint.kind === "bend") return joints.every(({ kind }) => kind === "bend");
  if (joints.length === 0 && isFixed(base) && isFixed(joint.terms)) return false;
  const hidesFloor =
    joint.terms.size === 0
      ? joints.length === 0 || [...base.keys()].some(isConstant)
      : base.size === 0 && joints.length === 0;
  if (joint.sign > 0 && hidesFloor) return false;
  const used = [base, ...joints.map(({ terms }) => terms)];
  return [...joint.terms].every(([feature, weight]) =>
    isConstant(feature)
      ? joint.terms.size === 1 || base.get(feature) !== weight
      : used.every((terms) => !terms.has(feature)),
  );
}

function rightAfter(
  { values }: Joined,
  joint: Candidate,
  { values: wanted, slack }: Answers,
): number {
  let right = 0;
  for (let row = 0; row < values.length; row++) {
    const error = valueAt(values[row] as number, joint, row) - (wanted[row] as number);
    if (Math.abs(error) <= (slack[row] as number)) right++;
  }
  return right;
}

/** A bend may be seen from either side: from the other, the base takes in its terms. */
function plainest(joined: Joined): Joined {
  let { base, bits } = joined;
  const joints = joined.joints.map((joint): Joint => {
    if (joint.kind !== "bend") return joint;
    const [terms, wider] = [plus(new Map(), -1, joint.terms), plus(base, joint.sign, joint.terms)];
    const change = bendBits(terms) - joint.bits + bitsOfTerms(wider) - bitsOfTerms(base);
    if (change >= 0) return joint;
    [base, bits] = [wider, bits + change];
    return { kind: "bend", sign: joint.sign, terms, bits: bendBits(terms) };
  });
  return { ...joined, base, bits, joints };
}

/** Every way to join the pieces that a beam search keeps, single pieces included. */
export function* joinings(
  pieces: readonly Piece[],
  answers: Answers,
  missBits: number,
  meter: Meter,
): Work<Joined[]> {
  const rows = answers.values.length;
  const joints = pieces.flatMap((to) => [
    ...boundsBy(to),
    ...pieces.flatMap((from) => bendsBetween(from, to)),
  ]);
  meter.charge(joints.length * (50 + rows / 4));
  let beam: Joined[] = pieces.map((piece) => ({ ...piece, base: piece.terms, joints: [] }));
  const all = [...beam];
  for (let step = 0; step < TUNING.mostJoins && !meter.isSpent; step++) {
    const steps: { from: Joined; joint: Candidate; score: number }[] = [];
    for (const from of beam) {
      const before = countOf(from.rows);
      if (before === rows) continue;
      if (meter.spend(joints.length * (2 + rows / 6))) yield;
      for (const joint of joints) {
        const right = rightAfter(from, joint, answers);
        if (right > before && mayFollow(joint, from))
          steps.push({ from, joint, score: from.bits + joint.bits - right * missBits });
      }
    }
    beam = steps
      .sort((a, b) => a.score - b.score)
      .slice(0, step === 0 ? 2 * TUNING.beam : TUNING.beam)
      .map(({ from, joint }) => {
        const values = withJoint(from.values, joint);
        const joints = [...from.joints, joint];
        const rows = rowsMeeting(values, answers);
        return plainest({ ...from, joints, values, rows, bits: from.bits + joint.bits });
      });
    all.push(...beam);
  }
  return all;
}
