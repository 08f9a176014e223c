// The few simplest tests and changes of an integer, such as "is negative", make productions that filter or
// map any sequence of the bank. That is how walks come to follow one another in a pipeline.
import { type Expression, evaluator, type Language, variable } from "@pushvm/expression";
import { Meter } from "../data/meter.ts";
import { oncePerLanguage } from "../data/once.ts";
import { Bank } from "./bank.ts";
import { constantEntry, type Entry, isTotal, UNIT } from "./entry.ts";
import { filterOver, mapOver } from "./forms.ts";
import { type Production, productionsOn } from "./productions.ts";
import { type Toolkit, toolkitOf } from "./toolkit.ts";

const ITEM = variable("INTEGER", "each");
const PROBES = [-12, -7, -4, -1, 0, 1, 1, 2, 2, 15];
const CONSTANTS = [0, 2];
const MAX_COST = { INTEGER: 4, BOOLEAN: 8 };

/** A test that few integers pass, or a change that loses most of them, is seldom a step of a pipeline. */
function isBroad({ expression, values }: Entry): boolean {
  if (expression.stack === "INTEGER") return new Set(values).size > values.length / 2;
  return Math.abs(values.filter(Boolean).length - values.length / 2) <= 1;
}

function simplest(stack: keyof typeof MAX_COST, language: Language): Entry[] {
  const bank = new Bank(productionsOn(new Set(["INTEGER", "BOOLEAN"]), language), PROBES.length, 0);
  bank.offer([
    { expression: ITEM, values: PROBES, cost: UNIT },
    ...CONSTANTS.map((value) => constantEntry("INTEGER", value, PROBES.length, UNIT)),
  ]);
  Array.from(bank.growTo(MAX_COST[stack], new Meter(Number.POSITIVE_INFINITY)));
  return bank
    .all(stack)
    .filter((entry) => entry.expression.kind === "call" && isTotal(entry) && isBroad(entry));
}

function productionOf(body: Entry, kit: Toolkit, language: Language): Production {
  const { stack } = kit;
  const evaluate = evaluator(body.expression, language, [ITEM.name]);
  const row: unknown[] = [0];
  const of = (element: unknown): unknown => {
    row[0] = element;
    return evaluate(row);
  };
  const isTest = body.expression.stack === "BOOLEAN";
  return {
    takes: [stack],
    gives: stack,
    cost: isTest ? 2 * UNIT : UNIT + 1,
    commutes: false,
    grows: false,
    apply(all) {
      const elements = isTest ? kit.elements(all).filter(of) : kit.elements(all).map(of);
      return elements.includes(undefined) ? undefined : kit.collect(elements);
    },
    build: (over): Expression =>
      isTest
        ? filterOver(over, ITEM.name, body.expression)
        : mapOver(stack, over, ITEM.name, body.expression),
  };
}

const lambdasOf = oncePerLanguage((language, stack): Production[] => {
  const kit = toolkitOf(stack, language);
  if (kit?.element !== "INTEGER") return [];
  const bodies = [...simplest("BOOLEAN", language), ...simplest("INTEGER", language)];
  return bodies.map((body) => productionOf(body, kit, language));
});

export function lambdasOn(stacks: ReadonlySet<string>, language: Language): Production[] {
  return [...stacks].flatMap((stack) => lambdasOf(language, stack));
}
