import type { Sample } from "../fit/sample.ts";
import { raised } from "../formula/formula.ts";
import type { Monomial } from "./bank.ts";

const MOST_TERMS = 500;

/** For each of the degrees, all monomials up to it, 1 first. A list that is too long is left out. */
export function polynomialTerms(sample: Sample, degrees: readonly number[]): Monomial[][] {
  const lists: Monomial[][] = [];
  let newest: Monomial[] = [{ factors: [], values: sample.blank().fill(1) }];
  let all = newest;
  for (let degree = 1; degree <= Math.max(...degrees); degree++) {
    const count = (all.length * (sample.inputs.length + degree)) / degree;
    if (count > MOST_TERMS) break;
    newest = newest.flatMap(({ factors, values }) =>
      sample.inputs.flatMap((input, index) => {
        const last = factors.at(-1);
        if (index < ((last?.base as number | undefined) ?? 0)) return [];
        const grown =
          last?.base === index
            ? [...factors.slice(0, -1), raised(index, last.power + 1)]
            : [...factors, raised(index)];
        return [{ factors: grown, values: sample.product(values, input) }];
      }),
    );
    sample.charge(newest.length * (1 + 600 / sample.rows));
    all = [...all, ...newest];
    if (degrees.includes(degree)) lists.push(all);
  }
  return lists;
}
