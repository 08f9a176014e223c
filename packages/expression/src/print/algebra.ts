// Sums and products as a person writes them: `kg / m^2` for `kg / m / m`, `a - 2 * x` for
// `a + x * -2`. That is the same mathematics, but may round differently, so only formulas get it.
import { isCall } from "../tidy/rules.ts";
import type { Call, Expression } from "../tree/expression.ts";
import { Binds, infix, type Text, tight, within } from "./template.ts";
import { valueText } from "./values.ts";

type Print = (expression: Expression) => Text;

/** How the parts of a product are put together. */
export interface Style {
  number(value: number): Text;
  power(base: Text, exponent: number): Text;
  product(factors: readonly Text[]): Text;
  fraction(above: Text, below: Text): Text;
  within(binds: Binds, part: Text): string;
}

const IN_A_LINE: Style = {
  number: valueText,
  power: (base, exponent) => ({
    text: `${within(Binds.Numeral, base)}^${exponent}`,
    binds: Binds.Power,
  }),
  product: (factors) => infix(Binds.Product, "*", factors),
  fraction: (above, below) => infix(Binds.Product, "/", [above, below]),
  within,
};

interface Signed {
  readonly isNegative: boolean;
  readonly magnitude: Text;
}

function isOne(expression: Expression, operation: string): expression is Call {
  return isCall(expression, `FLOAT.${operation}`) || isCall(expression, `INTEGER.${operation}`);
}

/** The factors on one side of a fraction. */
class Factors {
  private readonly numbers: Text[] = [];
  private readonly powers = new Map<string, { base: Text; exponent: number }>();

  constructor(private readonly style: Style) {}

  addNumber(number: number): void {
    if (number !== 1) this.numbers.push(this.style.number(number));
  }

  add(base: Text, exponent: number): void {
    const before = this.powers.get(base.text)?.exponent ?? 0;
    this.powers.set(base.text, { base, exponent: before + exponent });
  }

  get product(): Text | undefined {
    const powers = [...this.powers.values()].map(({ base, exponent }) =>
      exponent === 1 ? base : this.style.power(base, exponent),
    );
    const all = [...this.numbers, ...powers];
    return all.length > 0 ? this.style.product(all) : undefined;
  }
}

function signedProduct(product: Expression, print: Print, style: Style): Signed {
  const [above, below] = [new Factors(style), new Factors(style)];
  let isNegative = false;
  const collect = (node: Expression, side: Factors): void => {
    const [a, b] = (node.kind === "call" ? node.args : []) as [Expression, Expression];
    const exponent = isOne(node, "POW") && b.kind === "literal" ? (b.value as number) : 0;
    if (isOne(node, "*") || (isCall(node, "FLOAT./") && side === above)) {
      collect(a, side);
      collect(b, isOne(node, "*") ? side : below);
    } else if (isCall(node, "FLOAT.FROMINTEGER")) collect(a, side);
    else if (isOne(node, "NEGATE")) {
      isNegative = !isNegative;
      collect(a, side);
    } else if (node.kind === "literal" && node.value !== Math.PI) {
      isNegative = isNegative !== (node.value as number) < 0;
      side.addNumber(Math.abs(node.value as number));
    } else if (exponent > 0) side.add(print(a), exponent);
    else if (exponent < 0) (side === above ? below : above).add(print(a), -exponent);
    else side.add(print(node), 1);
  };
  collect(product, above);
  const [top, bottom] = [above.product ?? tight("1"), below.product];
  return { isNegative, magnitude: bottom ? style.fraction(top, bottom) : top };
}

function isProduct(node: Expression): boolean {
  const exponent = isOne(node, "POW") ? node.args[1] : undefined;
  const isPower = exponent?.kind === "literal" && exponent.value !== 0;
  return isPower || isOne(node, "*") || isOne(node, "NEGATE") || isCall(node, "FLOAT./");
}

function isSum(node: Expression): boolean {
  return isOne(node, "+") || isOne(node, "-");
}

function termsOf(sum: Expression, print: Print, style: Style): Signed[] {
  if (!isSum(sum)) return [signedProduct(sum, print, style)];
  const [a, b] = (sum as Call).args as [Expression, Expression];
  if (isOne(sum, "+")) return [...termsOf(a, print, style), ...termsOf(b, print, style)];
  const { isNegative, magnitude } = signedProduct(b, print, style);
  return [...termsOf(a, print, style), { isNegative: !isNegative, magnitude }];
}

/** The text of a sum or a product, or `undefined` for anything else. */
export function algebra(
  node: Expression,
  print: Print,
  style: Style = IN_A_LINE,
): Text | undefined {
  if (!isSum(node) && !isProduct(node)) return undefined;
  const terms = termsOf(node, print, style);
  // `b - a` reads better than `-a + b`.
  if (terms.length === 2 && terms[0]?.isNegative && !terms[1]?.isNegative) terms.reverse();
  const [{ isNegative, magnitude }] = terms as [Signed];
  if (terms.length === 1 && !isNegative) return magnitude;
  const texts = terms.map((term, index) => {
    const sign = term.isNegative ? "-" : "+";
    // A leading minus belongs to the first factor alone, which matters to a remainder.
    const mayMislead = index === 0 && /mod /.test(term.magnitude.text);
    const needed = !term.isNegative ? Binds.Sum : mayMislead ? Binds.Sign : Binds.Product;
    const text = style.within(needed, term.magnitude);
    return index > 0 ? ` ${sign} ${text}` : term.isNegative ? sign + text : text;
  });
  return { text: texts.join(""), binds: Binds.Sum };
}
