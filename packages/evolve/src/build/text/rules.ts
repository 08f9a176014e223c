// From spellings to expressions: the cheapest, and the rivals that differ from it in one place.
import type { Expression } from "@pushvm/expression";
import { applied, type Chain, call } from "./chain.ts";
import { RIVAL_MARGIN } from "./chains.ts";
import type { Part, Spelling } from "./spelling.ts";
import type { Vocabulary } from "./vocabulary.ts";

export interface Rule {
  readonly expression: Expression;
  readonly cost: number;
}

const MOST_RULES = 24;

/** Distinct rules of about the lowest cost, the cheapest first. */
export function bestOf(rules: readonly Rule[]): Rule[] {
  const sorted = [...rules].sort((a, b) => a.cost - b.cost);
  const seen = new Set<string>();
  return sorted
    .filter(({ expression, cost }) => {
      if (cost > (sorted[0] as Rule).cost + RIVAL_MARGIN) return false;
      const key = JSON.stringify(expression);
      return !seen.has(key) && seen.add(key);
    })
    .slice(0, MOST_RULES);
}

/** The equal chains, and the cheapest of them on each rival of its source. */
export function rulesOf(equals: readonly Chain[]): Rule[] {
  const { link, cost } = equals[0] as Chain;
  if (!link) return [...equals];
  const { source, move, args } = link;
  const variants = rulesOf(source.equals).map((rule) => ({
    expression: applied(move, rule.expression, args),
    cost: cost - source.cost + rule.cost,
  }));
  return bestOf([...equals, ...variants]);
}

export function rulesFor({ parts, cost }: Spelling, { concat, text }: Vocabulary): Rule[] {
  const optionsFor = (part: Part): Rule[] =>
    typeof part === "string"
      ? [{ expression: { kind: "literal", stack: text, value: part }, cost: 0 }]
      : rulesOf(part);
  const options = (parts.length > 0 ? parts : [""]).map(optionsFor);
  const cheapest = options.map(([first]) => first as Rule);
  return options.flatMap((rules, place) =>
    rules.map((rule) => ({
      expression: cheapest
        .map((other, index) => (index === place ? rule : other).expression)
        .reduce((start, part) => call(concat, [start, part])),
      cost: cost + rule.cost - (cheapest[place] as Rule).cost,
    })),
  );
}
