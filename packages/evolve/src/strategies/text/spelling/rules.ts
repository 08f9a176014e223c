// From spellings to expressions: the cheapest, and the rivals that differ from it in one place.
import { call, type Expression, literal } from "@pushvm/expression";
import { applied, byBits, type Column, cheapestExpression, RIVAL_BITS } from "../terms/chain.ts";
import type { Vocabulary } from "../terms/vocabulary.ts";
import type { Part, Spelling } from "./spelling.ts";

/** One way to word a rule for the wanted text. */
export interface Wording {
  readonly expression: Expression;
  readonly bits: number;
  /** How far it is from plain: the bits of its dearest chain, and any for signs of coincidence. */
  readonly strain: number;
}

const MOST_RULES = 16;

/** Distinct rules of about the lowest cost, the cheapest first. */
export function bestOf(rules: readonly Wording[]): Wording[] {
  const sorted = [...rules].sort(byBits);
  const seen = new Set<string>();
  return sorted
    .filter(({ expression, bits }) => {
      if (bits > (sorted[0] as Wording).bits + RIVAL_BITS) return false;
      const key = JSON.stringify(expression);
      return !seen.has(key) && seen.add(key);
    })
    .slice(0, MOST_RULES);
}

/** Each of the column's chains, and the cheapest of them on each rival of its source. */
export function rulesOf({ chains }: Column): Wording[] {
  const rules = chains.flatMap((chain, rank) => {
    if (!("move" in chain)) return { expression: chain.expression, bits: chain.bits };
    const { from, move, args, bits } = chain;
    const sources =
      rank === 0 ? rulesOf(from) : [{ expression: cheapestExpression(from), bits: from.bits }];
    return sources.map((source) => ({
      expression: applied(move, source.expression, args),
      bits: bits - from.bits + source.bits,
    }));
  });
  return bestOf(rules.map((rule) => ({ ...rule, strain: rule.bits })));
}

export function rulesFor(
  { parts, bits, suspicion }: Spelling,
  { concat, text }: Vocabulary,
): Wording[] {
  const optionsFor = (part: Part): Wording[] =>
    typeof part === "string"
      ? [{ expression: literal(text, part), bits: 0, strain: 0 }]
      : rulesOf(part);
  const options = (parts.length > 0 ? parts : [""]).map(optionsFor);
  const cheapest = options.map(([first]) => first as Wording);
  const strain = suspicion + Math.max(...cheapest.map((rule) => rule.strain));
  return options.flatMap((rules, place) =>
    rules.map((rule) => ({
      expression: cheapest
        .map((other, index) => (index === place ? rule : other).expression)
        .reduce((start, part) => call(concat.operation, start, part)),
      bits: bits + rule.bits - (cheapest[place] as Wording).bits,
      strain,
    })),
  );
}
