// A factor or an offset for each label of a category.
import { BRACKETS } from "../../../../regression/formula/curves.ts";
import {
  applied,
  free,
  ONE,
  partsOf,
  raised,
  type Sum,
  times,
} from "../../../../regression/formula/formula.ts";
import { tidy } from "../../../../regression/formula/tidy.ts";
import type { Move } from "./move.ts";

export const labels: Move = ({ formula }, { categories }) =>
  categories.flatMap((tests): Sum[] => {
    const isUsed = (sum: Sum): boolean =>
      partsOf(sum).some((part) => "base" in part && tests.includes(part.base as number));
    // The first label keeps the formula's own constants, unless one test tells all.
    const terms = tests.slice(tests.length > 1 ? 1 : 0).map((test) => free(0, [raised(test)]));
    const factor = applied(BRACKETS, [ONE, ...terms]);
    const scaled = formula.flatMap((product, at) =>
      product.factors.length > 0 && !isUsed([product])
        ? [formula.with(at, times(product, factor))]
        : [],
    );
    const whole =
      formula.length > 1 && !isUsed(formula)
        ? [[{ ...ONE, factors: [applied(BRACKETS, formula), factor] }]]
        : [];
    return [tidy([...formula, free(0, []), ...terms]), ...scaled, ...whole];
  });
