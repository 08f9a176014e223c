import { type Expression, type Language, literal } from "@pushvm/expression";
import { BRACKETS } from "../formula/curves.ts";
import { fixed, type Sum } from "../formula/formula.ts";
import { frozen } from "../formula/freedom.ts";
import { factorings, rearrangements } from "../formula/rearrange.ts";
import { clumsiness } from "./clumsiness.ts";
import { withLookups } from "./lookups.ts";
import { withMidpoints } from "./midpoints.ts";
import type { Quantity } from "./quantities.ts";
import { hasWholeScales, Speller } from "./speller.ts";
import { isSayable, operate } from "./syntax.ts";

const MOST_REARRANGEMENTS = 6;

function written(
  sum: Sum,
  quantities: readonly Quantity[],
  stack: string,
  language: Language,
): Expression {
  const { formula, inputs } = withLookups(withMidpoints(sum, quantities), quantities, stack);
  return new Speller(inputs, stack, language).shortest(formula);
}

/** In floats and in its shortest form, or nothing if the language lacks an operation. */
export function spell(
  formula: Sum,
  quantities: readonly Quantity[],
  language: Language,
): Expression | undefined {
  const spelled = (sum: Sum) => {
    const expression = written(sum, quantities, "FLOAT", language);
    const cost = isSayable(expression, language) ? clumsiness(expression) : Infinity;
    return { sum, expression, cost };
  };
  let best = spelled(formula);
  for (let step = 0, last: unknown; step < MOST_REARRANGEMENTS && best !== last; step++) {
    last = best;
    const forms = [...rearrangements(best.sum), ...factorings(best.sum)].map(frozen);
    for (const form of forms.map(spelled)) if (form.cost < best.cost - 0.01) best = form;
  }
  return Number.isFinite(best.cost) ? best.expression : undefined;
}

const LARGEST_DENOMINATOR = 1000;

/** In integers, over a common denominator, if it is a polynomial in integers. */
export function spellWhole(
  formula: Sum,
  quantities: readonly Quantity[],
  language: Language,
): Expression | undefined {
  const isPolynomial = (sum: Sum): boolean =>
    sum.every(({ factors }) =>
      factors.every(({ base, power }) => {
        if (!Number.isInteger(power) || power < 0) return false;
        if (typeof base === "number") return quantities[base]?.expression.stack !== "FLOAT";
        return base.curve === BRACKETS && base.sum.every(hasWholeScales) && isPolynomial(base.sum);
      }),
    );
  for (let under = 1; under <= LARGEST_DENOMINATOR && isPolynomial(formula); under++) {
    if (formula.some(({ scale }) => Math.abs(scale * under - Math.round(scale * under)) > 1e-9))
      continue;
    const whole = formula.map(({ scale, factors }) => fixed(Math.round(scale * under), factors));
    if (!whole.every(hasWholeScales)) return undefined;
    const top = written(whole, quantities, "INTEGER", language);
    const expression = under > 1 ? operate("INTEGER", "/", top, literal("INTEGER", under)) : top;
    return isSayable(expression, language) ? expression : undefined;
  }
  return undefined;
}
