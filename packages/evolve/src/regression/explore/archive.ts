// Every formula tried so far, and the best one of each size.

import { type FormulaFit, fit } from "../fit/fit.ts";
import type { Sample } from "../fit/sample.ts";
import { snapped, withFixed } from "../fit/snap.ts";
import { constantOf, freeParts, isProduct, type Part, type Sum } from "../formula/formula.ts";
import { loosened } from "../formula/freedom.ts";
import { keyOf } from "../formula/key.ts";
import { sizeOf } from "../formula/size.ts";
import { tidy } from "../formula/tidy.ts";
import { TUNING } from "../tuning.ts";
import { hasSwitchInDisguise } from "./switches.ts";

export interface Archived extends FormulaFit {
  readonly size: number;
  /** Shared by all that grew from one seed. */
  readonly family: { taken: number };
}

const LARGEST = 120;

function freePowers({ formula }: FormulaFit): Part[] {
  return freeParts(formula).filter((part) => !isProduct(part));
}

export class Archive {
  private readonly exact: Archived[] = [];
  private readonly errors = new Map<string, number>();
  private readonly tries = new Map<string, number>();
  private readonly grown = new Map<string, number>();
  private waiting: Archived[] = [];
  private family: Archived["family"] = { taken: 0 };
  /** By size: the best formula that is no larger. */
  private readonly best: (Archived | undefined)[] = Array.from({ length: LARGEST + 1 });

  constructor(private readonly sample: Sample) {}

  get front(): Archived[] {
    return [...new Set(this.best)].filter((entry) => entry !== undefined);
  }

  /** The least error, as a share of that of the smallest formula. */
  get unexplained(): number {
    const { front } = this;
    return (front.at(-1)?.error ?? 1) / (front[0]?.error ?? 1);
  }

  wants(size: number, error: number, allowance: number = TUNING.promising): boolean {
    const rival = this.best[Math.min(LARGEST, Math.ceil(size))];
    return error < (rival?.error ?? Number.POSITIVE_INFINITY) * allowance;
  }

  /** Fits a formula, then its freer and its simpler forms while they show promise. Gives the least error. */
  consider(formula: Sum): number {
    const { sample } = this;
    const key = keyOf(tidy(formula));
    const tries = this.tries.get(key) ?? 0;
    this.tries.set(key, tries + 1);
    sample.charge(3000 / sample.rows);
    if (tries > 1 || freeParts(formula).length >= sample.rows) return Number.POSITIVE_INFINITY;
    let current = this.offer(fit(formula, sample, 8, 0.05));
    const isPromising = (allowance: number): boolean =>
      this.wants(current.size - 3 * freePowers(current).length, current.error, allowance);
    const loose = loosened(current.formula);
    if (
      isPromising(TUNING.promising) &&
      current.error > sample.floor * 1e-3 &&
      freeParts(loose).length < sample.rows
    ) {
      current = this.offer(fit(loose, sample, 4, 0.05));
      if (isPromising(2)) current = this.offer(fit(current.formula, sample, 25, 0.03));
    }
    const { error } = current;
    current = this.withUsualPowers(current);
    if (this.wants(current.size - 4, current.error, 1.2)) this.offer(snapped(current, sample));
    return error;
  }

  /** The best formula of about this size or less, of those not yet taken. */
  take(largest: number): Archived | undefined {
    const rank = ({ size, error, family }: Archived): number =>
      Math.log2(error + this.sample.floor) +
      TUNING.bitsOfATurn * family.taken +
      size / largest +
      4 * Math.max(0, size - largest);
    while (this.waiting.length > 0) {
      const next = this.waiting.reduce((a, b) => (rank(b) < rank(a) ? b : a));
      this.sample.charge((20 * this.waiting.length) / this.sample.rows);
      // Those with the same error are the same formula in other words.
      this.waiting = this.waiting.filter(({ error }) => Math.abs(error / next.error - 1) > 1e-4);
      const key = keyOf(loosened(next.formula));
      if (next.error > 0.5 * (this.grown.get(key) ?? Number.POSITIVE_INFINITY)) continue;
      this.grown.set(key, next.error);
      this.family = next.family;
      next.family.taken++;
      return next;
    }
    return undefined;
  }

  /** The smallest formula within the sample's floor, of those not yet taken as such. */
  takeExact(): Archived | undefined {
    return this.exact.sort((a, b) => b.size - a.size).pop();
  }

  /** What is considered from now on does not descend from the formula last taken. */
  beginFamily(): void {
    this.family = { taken: 0 };
  }

  /** Lets the front be taken again, for when there are more parts to grow it with. */
  reopen(): void {
    this.grown.clear();
    this.waiting.push(...this.front);
  }

  /** Fixes the free powers at whole numbers and halves, the nearest first. */
  private withUsualPowers(start: Archived): Archived {
    let current = start;
    for (const reach of [0.05, 0.12, 0.2, 0.5]) {
      const powers = freePowers(current);
      if (!this.wants(current.size - 3 * powers.length, current.error, 3)) break;
      const step = reach < 0.5 ? 0.5 : 1;
      const usual = powers
        .map((part) => [part, Math.round(constantOf(part) / step) * step] as const)
        .filter(([part, value]) => Math.abs(constantOf(part) - value) <= reach);
      if (usual.length === 0) continue;
      current = this.offer(
        fit(withFixed(current.formula, new Map(usual), this.sample), this.sample),
      );
    }
    return current;
  }

  private offer({ formula: untidy, error: actual }: FormulaFit): Archived {
    const formula = tidy(untidy);
    const entry = { formula, error: actual, size: sizeOf(formula), family: this.family };
    const key = keyOf(formula);
    this.sample.charge(3000 / this.sample.rows);
    if (!(actual < 0.999 * (this.errors.get(key) ?? Number.POSITIVE_INFINITY))) return entry;
    this.errors.set(key, actual);
    if (hasSwitchInDisguise(formula, this.sample)) return entry;
    if (actual <= this.sample.floor) this.exact.push(entry);
    if (entry.size > LARGEST || formula.length === 0) return entry;
    if (this.wants(entry.size, actual, this.family.taken === 0 ? 1e4 : TUNING.promising))
      this.waiting.push(entry);
    for (let size = Math.max(0, Math.ceil(entry.size)); size <= LARGEST; size++) {
      const rival = this.best[size];
      const gain = (rival?.error ?? Number.POSITIVE_INFINITY) + this.sample.floor * 0.1;
      const margin = rival && rival.size > entry.size ? 1.001 : 0.999;
      if (actual + this.sample.floor * 0.1 >= gain * margin) break;
      this.best[size] = entry;
    }
    return entry;
  }
}
