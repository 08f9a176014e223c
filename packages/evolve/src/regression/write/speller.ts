// Writes a formula as an expression, the way that a person would.
import { type Expression, type Language, literal } from "@pushvm/expression";
import { recognised } from "../fit/simple-numbers.ts";
import { BRACKETS, EXP, LOG } from "../formula/curves.ts";
import { fixed, type Group, type Product, type Sum } from "../formula/formula.ts";
import { factorings } from "../formula/rearrange.ts";
import { clumsiness } from "./clumsiness.ts";
import { converted } from "./quantities.ts";
import { call, operate } from "./syntax.ts";

type Power = readonly [base: Expression, power: number];

export class Speller {
  private isFactoring = false;

  constructor(
    private readonly inputs: readonly Expression[],
    private readonly stack: string,
    private readonly language: Language,
  ) {}

  shortest(sum: Sum): Expression {
    const factored = this.isFactoring ? [] : factorings(sum);
    const forms = [this.sum(sum)];
    for (const form of factored) {
      this.isFactoring = true;
      if (this.stack === "FLOAT" || form.every(hasWholeScales)) forms.push(this.sum(form));
      this.isFactoring = false;
    }
    const costs = forms.map(clumsiness);
    return forms[costs.indexOf(Math.min(...costs))] as Expression;
  }

  private has(name: string): boolean {
    return this.language.operations.has(`${this.stack}.${name}`);
  }

  private number(value: number): Expression {
    return literal(this.stack, value + 0);
  }

  private operate(name: string, ...args: Expression[]): Expression {
    return operate(this.stack, name, ...args);
  }

  private sum(sum: Sum): Expression {
    const lead = sum.find(({ scale }) => scale > 0) ?? sum[0];
    if (!lead) return this.number(0);
    return sum
      .filter((product) => product !== lead)
      .reduce((total, { scale, factors }) => {
        const isTaken = scale < 0 && this.has("-");
        const term = this.product(fixed(isTaken ? -scale : scale, factors));
        return this.operate(isTaken ? "-" : "+", total, term);
      }, this.product(lead));
  }

  private product({ scale, factors }: Product): Expression {
    const simple = recognised(scale);
    const { numerator, denominator, pi, isRoot } =
      this.has("/") && this.has("*")
        ? simple
        : { numerator: scale, denominator: 1, pi: 0, isRoot: false };
    const root = isRoot ? 0.5 : 1;
    const constants: Power[] = [
      [this.number(isRoot ? Math.abs(numerator) : numerator), Math.abs(numerator) === 1 ? 0 : root],
      [this.number(denominator), denominator === 1 ? 0 : -root],
      [this.number(Math.PI), pi * root],
    ];
    const powers = factors.map(({ base, power }): Power => {
      if (typeof base === "number")
        return [converted(this.inputs[base] as Expression, this.stack), power];
      const raising = this.raising(base);
      if (raising) return [raising, power];
      const inner = this.shortest(base.sum);
      return [
        base.curve === BRACKETS ? inner : call("FLOAT", base.curve.instruction, inner),
        power,
      ];
    });
    const isInput = (at: number): boolean => typeof factors[at]?.base === "number";
    const ordered = [
      ...powers.filter((_, at) => isInput(at)),
      ...powers.filter((_, at) => !isInput(at)),
    ];
    const size = this.quotient([...constants, ...ordered].filter(([, power]) => power !== 0));
    if (numerator > 0 || !(isRoot || numerator === -1)) return size;
    if (size.kind === "literal") return this.number(-(size.value as number));
    return this.has("NEGATE")
      ? this.operate("NEGATE", size)
      : this.operate("*", this.number(-1), size);
  }

  /** `exp(b * log(a))` as `a ^ b`. */
  private raising({ curve, sum: [only, ...rest] }: Group): Expression | undefined {
    const log = only?.factors.find(
      ({ base, power }) => typeof base !== "number" && base.curve === LOG && power === 1,
    );
    if (curve !== EXP || !only || !log || rest.length > 0 || !this.has("POW")) return undefined;
    const exponent = fixed(
      only.scale,
      only.factors.filter((each) => each !== log),
    );
    return this.operate("POW", this.shortest((log.base as Group).sum), this.product(exponent));
  }

  private quotient(all: readonly Power[]): Expression {
    const isRoot = ([, power]: Power): boolean => Math.abs(power) === 0.5 && this.has("SQRT");
    const roots = all.filter(isRoot);
    const side = roots.some(([, power]) => power > 0) ? 1 : -1;
    const powers = all.filter((each) => !isRoot(each));
    if (roots.length > 0) {
      const inside = this.quotient(roots.map(([base, power]) => [base, 2 * side * power]));
      powers.push([this.operate("SQRT", inside), side]);
    }
    const [above, below] = [1, -1].map((sign) => {
      const parts = powers.flatMap(([base, power]) =>
        power * sign > 0 ? this.power(base, power * sign) : [],
      );
      return parts.length > 0 ? parts.reduce((a, b) => this.operate("*", a, b)) : undefined;
    });
    const top = above ?? this.number(1);
    return below ? this.operate("/", top, below) : top;
  }

  private power(base: Expression, power: number): Expression[] {
    const isRepeated = !this.has("POW") && Number.isInteger(power) && power <= 12;
    if (power === 1 || isRepeated) return Array.from({ length: power }, () => base);
    return [this.operate("POW", base, this.product(fixed(power, [])))];
  }
}

export function hasWholeScales({ scale, factors }: Product): boolean {
  const isWhole = Number.isInteger(scale) && Math.abs(scale) < 2 ** 31;
  return (
    isWhole &&
    factors.every(({ base }) => typeof base === "number" || base.sum.every(hasWholeScales))
  );
}
