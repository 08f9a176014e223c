// Evaluation on whole columns, and its derivatives. A trace lasts until the sample's next one.
import { BRACKETS } from "../formula/curves.ts";
import { type Factor, fixed, type Product, type Sum } from "../formula/formula.ts";
import { addScaled, logsOf, multiply, multiplyByPower, type Series } from "../series.ts";
import type { Sample } from "./sample.ts";

/** What a curve or an uneven power costs, in passes over the rows. */
export const CURVE_PASSES = 12;

export interface SumTrace {
  readonly values: Series;
  readonly products: readonly ProductTrace[];
}

export interface ProductTrace {
  readonly product: Product;
  /** Without the scale. */
  readonly values: Series;
  readonly factors: readonly FactorTrace[];
}

export interface FactorTrace {
  readonly factor: Factor;
  /** Without the power. */
  readonly values: Series;
  /** Only for a free power of a positive base. */
  readonly logs: Series | undefined;
  readonly inner: SumTrace | undefined;
}

function traceFactor(factor: Factor, sample: Sample): FactorTrace {
  const { base, isFree } = factor;
  if (typeof base === "number") {
    const logs = isFree && sample.isPositive[base] ? sample.logs[base] : undefined;
    return { factor, values: sample.inputs[base] as Series, logs, inner: undefined };
  }
  const inner = traceSum(base.sum, sample);
  if (base.curve === BRACKETS) return { factor, values: inner.values, logs: undefined, inner };
  const values = sample.scratch.take();
  const { at } = base.curve;
  for (let row = 0; row < values.length; row++) values[row] = at(inner.values[row] as number);
  sample.charge(CURVE_PASSES);
  return { factor, values, logs: undefined, inner };
}

function traceProduct(product: Product, sample: Sample): ProductTrace {
  const factors = product.factors.map((factor) => traceFactor(factor, sample));
  const values = sample.scratch.take().fill(1);
  let exponent: Series | undefined;
  for (const { factor, values: base, logs } of factors) {
    if (logs) exponent = addScaled(exponent ?? sample.scratch.take().fill(0), factor.power, logs);
    else multiplyByPower(values, base, factor.power);
    sample.charge(factor.isFree && !logs ? 2 * CURVE_PASSES : 2);
  }
  if (exponent) {
    for (let row = 0; row < values.length; row++) {
      values[row] = (values[row] as number) * Math.exp(exponent[row] as number);
    }
    sample.charge(CURVE_PASSES);
  }
  return { product, values, factors };
}

function traceSum(sum: Sum, sample: Sample): SumTrace {
  const products = sum.map((product) => traceProduct(product, sample));
  const values = sample.scratch.take().fill(0);
  for (const each of products) addScaled(values, each.product.scale, each.values);
  sample.charge(3 * sum.length);
  return { values, products };
}

export function trace(sum: Sum, sample: Sample): SumTrace {
  sample.scratch.giveBackAll();
  return traceSum(sum, sample);
}

/** The product of some factors, to keep. */
export function valuesOf(factors: readonly Factor[], sample: Sample): Series {
  return sample.copy(trace([fixed(1, factors)], sample).values);
}

export function residualsOf({ values }: SumTrace, sample: Sample): Series {
  const residuals = sample.scratch.take();
  residuals.set(sample.target);
  return multiply(residuals, addScaled(residuals, -1, values), sample.weights);
}

/** A product, with how the weighted result responds to it on each row. */
export interface Site extends ProductTrace {
  /** The response to the sum that holds it. */
  readonly response: Series;
  /** The response to its scale. */
  readonly slopes: Series;
  /** The product in one of whose factors it lies. */
  readonly owner: Site | undefined;
}

/** A slope is 0 / 0 where a base is 0. Leaving such a row out only slows a fit. */
function finite(values: Series): Series {
  for (let row = 0; row < values.length; row++) if (!Number.isFinite(values[row])) values[row] = 0;
  return values;
}

/** The response to a factor's base. */
function baseResponse(site: Site, { factor, values }: FactorTrace, sample: Sample): Series {
  const response = sample.scratch.take().fill(site.product.scale * factor.power);
  return finite(multiplyByPower(multiply(response, response, site.slopes), values, -1));
}

/** The response to a factor's power. */
export function powerResponse(site: Site, { values, logs }: FactorTrace, sample: Sample): Series {
  const response = sample.scratch.take().fill(site.product.scale);
  multiply(response, response, logs ?? logsOf(sample.scratch.take(), values));
  sample.charge(logs ? 4 : CURVE_PASSES);
  return finite(multiply(response, response, site.slopes));
}

/** Every product's site, each before those inside it. */
export function sitesOf(whole: SumTrace, sample: Sample): Site[] {
  const sites: Site[] = [];
  const visit = ({ products }: SumTrace, response: Series, owner?: Site): void => {
    for (const { product, values, factors } of products) {
      const slopes = multiply(sample.scratch.take(), response, values);
      const site = { product, values, factors, response, slopes, owner };
      sites.push(site);
      for (const each of factors) {
        const { inner, factor } = each;
        if (!inner || typeof factor.base === "number") continue;
        const inward = baseResponse(site, each, sample);
        const { slope } = factor.base.curve;
        for (let row = 0; factor.base.curve !== BRACKETS && row < inward.length; row++) {
          const local = slope(inner.values[row] as number, each.values[row] as number);
          inward[row] = (inward[row] as number) * local;
        }
        sample.charge(CURVE_PASSES);
        visit(inner, finite(inward), site);
      }
    }
  };
  visit(whole, sample.weights);
  return sites;
}
