// The parts that formulas are made of, with no fitted constant, from the cheapest up.
import type { Work } from "../../data/meter.ts";
import type { Sample } from "../fit/sample.ts";
import { CURVE_PASSES } from "../fit/trace.ts";
import { ABS, BRACKETS, type Curve, EXP } from "../formula/curves.ts";
import { type Base, fixed, raised } from "../formula/formula.ts";
import {
  addScaled,
  dot,
  isPositive,
  logsOf,
  multiplyByPower,
  Pool,
  type Series,
} from "../series.ts";
import { ANGLES, LISTED_CURVES, POWERS } from "./costs.ts";
import type { Atom, Monomial } from "./parts.ts";

interface Listed extends Monomial {
  /** The last of its atoms, so that each product is made in one order only. */
  readonly last: number;
}

/** The sine of more than this is as good as random. */
const WIDEST_ANGLE = 2000;
/** What an entry costs besides its arithmetic, in passes over one row. */
const ENTRY_OVERHEAD = 400;

function isWhole({ factors }: Monomial): boolean {
  return factors.every(
    ({ power, base }) => power > 0 && (typeof base === "number" || base.curve !== BRACKETS),
  );
}

export class Catalogue {
  readonly monomials: Monomial[] = [];
  readonly atoms: Atom[] = [];
  private readonly atomCosts: number[] = [];
  private readonly byCost: Listed[][];
  private readonly pool: Pool;
  private readonly probe: Series;
  private readonly counts = { pairs: 0, curves: 0 };
  private readonly seen = new Set<number>();

  /** It is empty until it is filled. */
  constructor(
    private readonly sample: Sample,
    private readonly allows: (curve: Curve) => boolean,
    private readonly capacity: number,
  ) {
    this.pool = new Pool(() => sample.blank());
    this.probe = sample.target.map((_, row) => 2 + Math.sin(row * row));
    const one = { factors: [], values: this.pool.take().fill(1), last: -1 };
    this.byCost = [[one]];
    this.monomials.push(one);
  }

  *fill(): Work<void> {
    const { sample, monomials, capacity } = this;
    sample.inputs.forEach((values, index) => void this.addAtom(index, this.copy(values), 1));
    for (let cost = 1; cost <= 14 && !sample.meter.isSpent; cost++) {
      // Curves are many more than pairs of the same cost, and would crowd them out.
      if (this.hasRoom("pairs")) yield* this.addPairs(cost);
      if (this.hasRoom("curves")) yield* this.addCurves(cost);
      this.byCost.push([]);
      if (monomials.length < capacity) yield* this.addMonomials(cost);
    }
  }

  private hasRoom(kind: "pairs" | "curves"): boolean {
    return this.counts[kind] < this.capacity / 2;
  }

  private copy(values: Series): Series {
    const copy = this.pool.take();
    copy.set(values);
    return copy;
  }

  /** Tells whether the series last taken has a value on every row, and is no multiple of another. */
  private isNew(values: Series, kind: number): boolean {
    this.sample.charge(4 + ENTRY_OVERHEAD / this.sample.rows);
    const shape = Math.abs(dot(values, this.probe)) / Math.sqrt(dot(values, values));
    const key = Math.round(shape * 2 ** 36) * kind;
    const isNew = key !== 0 && Number.isFinite(key) && !this.seen.has(key);
    if (isNew) this.seen.add(key);
    else this.pool.giveBackLast();
    return isNew;
  }

  private addAtom(base: Base, values: Series, cost: number): void {
    if (!this.isNew(values, -1)) return;
    const logs = logsOf(this.pool.take(), values);
    this.sample.charge(CURVE_PASSES);
    this.atoms.push({ base, values, logs, isPositive: isPositive(values) });
    this.atomCosts.push(cost);
    if (typeof base !== "number") this.counts[base.curve === BRACKETS ? "pairs" : "curves"]++;
  }

  private *addCurves(cost: number): Work<void> {
    for (const [curve, curveCost, scales] of LISTED_CURVES.filter(([each]) => this.allows(each))) {
      for (const [scale, scaleCost] of scales) {
        for (const { factors, values: inner } of this.byCost[cost - curveCost - scaleCost] ?? []) {
          if (!this.hasRoom("curves")) return;
          const nested = factors.filter(
            ({ base }) => typeof base !== "number" && base.curve !== BRACKETS,
          );
          if (factors.length === 0 || (nested.length > 0 && curve !== EXP)) continue;
          if (scales === ANGLES && inner.some((value) => Math.abs(scale * value) > WIDEST_ANGLE))
            continue;
          if (curve === ABS && (factors.length > 1 || isPositive(inner))) continue;
          const values = this.pool.take();
          for (let row = 0; row < values.length; row++) {
            values[row] = curve.at(scale * (inner[row] as number));
          }
          this.sample.charge(CURVE_PASSES);
          this.addAtom({ curve, sum: [fixed(scale, factors)] }, values, cost);
          if (this.sample.isPauseDue) yield;
        }
      }
    }
  }

  /** Sums with a common factor or a denominator are left out: each is a monomial times another. */
  private *addPairs(cost: number): Work<void> {
    for (let lesser = 0; 2 * lesser < cost; lesser++) {
      const greater = this.byCost[cost - 1 - lesser]?.filter(isWhole) ?? [];
      for (const b of this.byCost[lesser]?.filter(isWhole) ?? []) {
        for (const a of greater) {
          if (a === b) break;
          if (!this.hasRoom("pairs")) return;
          if (a.factors.some(({ base }) => b.factors.some((each) => each.base === base))) continue;
          for (const sign of [1, -1]) {
            const values = addScaled(this.copy(a.values), sign, b.values);
            // A sum that keeps its sign is made positive, so that it has roots.
            const flip = (values[0] as number) < 0 ? -1 : 1;
            if (flip < 0) addScaled(values, -2, values);
            const sum = [fixed(flip, a.factors), fixed(flip * sign, b.factors)];
            this.addAtom({ curve: BRACKETS, sum }, values, cost);
          }
          if (this.sample.isPauseDue) yield;
        }
      }
    }
  }

  private *addMonomials(cost: number): Work<void> {
    for (const [last, atom] of this.atoms.entries()) {
      const { base } = atom;
      if ((this.atomCosts[last] as number) > cost) return;
      for (const [power, powerCost] of POWERS) {
        if (typeof base !== "number" && base.curve === EXP && power !== 1) continue;
        if (!Number.isInteger(power) && atom.values.some((value) => value < 0)) continue;
        const extra =
          typeof base === "number" ? 0 : (power < 0 ? 1 : 0) + (base.curve === BRACKETS ? 0 : 1);
        const rest = cost - (this.atomCosts[last] as number) - powerCost - extra;
        const factor = raised(base, power);
        for (const other of this.byCost[rest] ?? []) {
          if (other.last >= last) break;
          if (this.monomials.length >= this.capacity) return;
          const values = multiplyByPower(this.copy(other.values), atom.values, power);
          if (!this.isNew(values, 1)) continue;
          const monomial = { factors: [...other.factors, factor], values, last };
          this.byCost[cost]?.push(monomial);
          this.monomials.push(monomial);
          if (this.sample.isPauseDue) yield;
        }
      }
    }
  }
}
