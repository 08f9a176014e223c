// A numeric rule as mathematics. It is for reading, so it says nothing of rows that have no value.
import { algebra, type Style } from "../../print/algebra.ts";
import { chainOf } from "../../print/cases.ts";
import { contextText } from "../../print/headings.ts";
import { Binds, fill, type Grammar, operators, type Text, tight } from "../../print/template.ts";
import { isWhole, negatedCall } from "../../tidy/rules.ts";
import { share } from "../../tidy/share.ts";
import type { Call, Expression, If } from "../../tree/expression.ts";
import { ExportError } from "../common/export-error.ts";
import { Forms } from "../common/forms.ts";
import type { Rule } from "../common/rule.ts";
import { PUSH3 } from "./push3.ts";
import { constant, symbol, words } from "./symbols.ts";

const within = (binds: Binds, part: Text): string =>
  part.binds < binds ? `\\left(${part.text}\\right)` : part.text;

const GRAMMAR: Grammar = {
  token: /\s+|\\[a-z]+|\$\d+|./gs,
  infix: operators(
    [Binds.Or, "\\lor"],
    [Binds.And, "\\land"],
    [Binds.Comparison, "= < > \\neq \\leq \\geq \\mid"],
    [Binds.Sum, "+ -"],
    [Binds.Product, "\\cdot \\bmod"],
    [Binds.Power, "^"],
  ),
  postfix: /^!$/,
  within,
};

const STYLE: Style = {
  number: (value) => constant(value) as Text,
  power: (base, exponent) => ({
    text: `${within(Binds.Numeral, base)}^{${exponent}}`,
    binds: Binds.Power,
  }),
  product(factors) {
    if (factors.length === 1) return factors[0] as Text;
    const texts = factors.map((factor) =>
      within(factor.text.includes("\\bmod") ? Binds.Sign : Binds.Product, factor),
    );
    // Letters stand side by side, but words and numerals would run together.
    const needsDot = (text: string, at: number): boolean =>
      /^(?:\d|\\text|\\frac)/.test(text) || /^\\text|\\times/.test(texts[at - 1] ?? "");
    return {
      text: texts
        .map((text, at) => (at === 0 ? text : `${needsDot(text, at) ? " \\cdot" : ""} ${text}`))
        .join(""),
      binds: Binds.Product,
    };
  },
  fraction: (above, below) => ({ text: `\\frac{${above.text}}{${below.text}}`, binds: Binds.Sign }),
  within,
};

function refuse(what: string): never {
  throw new ExportError(`This rule cannot be written in LaTeX, which has no form for ${what}`);
}

class Equations {
  private readonly forms: Forms;
  private readonly names: Map<string, Text>;

  constructor({ read, translations }: Rule) {
    this.forms = new Forms([PUSH3, ...translations], ["latex"]);
    this.names = new Map(
      read.map(({ binding, name, context }) => [
        binding,
        tight(context ? words(contextText(context)) : symbol(name)),
      ]),
    );
  }

  print(node: Expression): Text {
    switch (node.kind) {
      case "variable":
        return this.names.get(node.name) as Text;
      case "literal":
        return constant(node.value) ?? refuse(`a constant of ${node.stack}`);
      case "call":
        return algebra(node, (part) => this.print(part), STYLE) ?? this.call(node);
      case "if":
        return this.cases(node);
      case "let":
        return this.print(node.body);
      default:
        return refuse(node.kind);
    }
  }

  private formed(key: string, { args }: Call): Text | undefined {
    const template = this.forms.template(key, args, {
      constant: (value) => constant(value) as Text,
      cellOf: () => undefined,
    });
    const parts = template?.fillings.map((each) => ("kind" in each ? this.print(each) : each));
    return template && parts && fill(template.code, parts, true, GRAMMAR);
  }

  private call(node: Call): Text {
    const [first] = node.args as [Expression];
    if (node.instruction === "INTEGER.FROMFLOAT" && isWhole(first)) return this.print(first);
    const negated = negatedCall(node);
    return (
      (negated && this.formed(`${negated.instruction}:not`, negated)) ??
      this.formed(node.instruction, node) ??
      refuse(node.instruction)
    );
  }

  private cases(node: If): Text {
    const { arms, otherwise } = chainOf(node);
    const lines = [
      ...arms.map(
        ({ test, result }) => `${this.print(result).text} & \\text{if } ${this.print(test).text}`,
      ),
      `${this.print(otherwise).text} & \\text{otherwise}`,
    ];
    return {
      text: `\\begin{cases}\n  ${lines.join(" \\\\\n  ")}\n\\end{cases}`,
      binds: Binds.Loosely,
    };
  }
}

/** The contents of a display: one equation, or several that are aligned. */
export function latexEquations(rule: Rule): string {
  const equations = new Equations(rule);
  const lines = rule.outputs.map(({ name, expression }) => [
    symbol(name),
    equations.print(share(expression, () => false)).text,
  ]);
  if (lines.length === 1) return `${lines[0]?.join(" = ")}\n`;
  return `\\begin{aligned}\n${lines.map((line) => line.join(" &= ")).join(" \\\\\n")}\n\\end{aligned}\n`;
}
