// A search adds a term for each label that needs one. A reader wants one value for each label.
import { conditional, type Expression, literal } from "@pushvm/expression";
import { applied, type Factor, fixed, type Product, raised, type Sum } from "../formula/formula.ts";
import { factorsKey } from "../formula/key.ts";
import type { Quantity } from "./quantities.ts";
import { operate } from "./syntax.ts";

/** `values` are those of the labels, and `otherwise` that of a row with none of them. */
function lookup(
  labels: readonly Quantity[],
  values: readonly number[],
  otherwise: number,
  stack: string,
): Expression {
  const count = (value: number): number => values.filter((each) => each === value).length;
  const last =
    labels.length > 1 ? values.reduce((a, b) => (count(b) >= count(a) ? b : a)) : otherwise;
  return [...new Set(values)]
    .filter((value) => value !== last)
    .reduceRight(
      (rest: Expression, value) => {
        const tests = labels
          .filter((_, at) => values[at] === value)
          .map(({ expression }) => expression);
        const test = tests.reduce((a, b) => operate("BOOLEAN", "OR", a, b));
        return conditional(test, literal(stack, value), rest);
      },
      literal(stack, last),
    );
}

/** The formula, in which each group of such terms is one, with a new input that looks its scale up. */
export function withLookups(
  formula: Sum,
  quantities: readonly Quantity[],
  stack: string,
): { formula: Sum; inputs: Expression[] } {
  const inputs = quantities.map(({ expression }) => expression);
  const categoryOf = ({ base }: Factor) =>
    typeof base === "number" ? quantities[base]?.category : undefined;

  function gathered(sum: Sum): Sum {
    const category = sum.flatMap(({ factors }) => factors.map(categoryOf)).find(Boolean);
    if (!category) return sum;
    const labelOf = ({ factors }: Product) => factors.find((each) => categoryOf(each) === category);
    const restOf = (product: Product) =>
      product.factors.filter((each) => each !== labelOf(product));
    const rest = restOf(sum.find(labelOf) as Product);
    const alike = sum.filter((product) => factorsKey(restOf(product)) === factorsKey(rest));
    const valueFor = (label?: Quantity): number => {
      const own = alike.filter(
        (each) => !labelOf(each) || quantities[labelOf(each)?.base as number] === label,
      );
      return Number(own.reduce((total, { scale }) => total + scale, 0).toPrecision(14));
    };
    const labels = quantities.filter((each) => each.category === category);
    inputs.push(lookup(labels, labels.map(valueFor), valueFor(), stack));
    const product = fixed(1, [raised(inputs.length - 1), ...rest]);
    return gathered(
      sum.flatMap((each) => (each === alike[0] ? [product] : alike.includes(each) ? [] : [each])),
    );
  }

  function throughout(sum: Sum): Sum {
    const inner = (factor: Factor): Factor =>
      typeof factor.base === "number"
        ? factor
        : applied(factor.base.curve, throughout(factor.base.sum), factor.power);
    return gathered(sum).map(({ scale, factors }) => fixed(scale, factors.map(inner)));
  }

  return { formula: throughout(formula), inputs };
}
