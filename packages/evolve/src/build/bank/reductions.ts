// Any associative operation on numbers also works along sequences: as a fold, as a running fold, and
// element by element on two of them.
import {
  call,
  conditional,
  type Language,
  literal,
  type Operation,
  variable,
} from "@pushvm/expression";
import { UNIT } from "./entry.ts";
import { emptyOf, foldOver, mapOver, positionsOf } from "./forms.ts";
import { oncePerLanguage } from "./once.ts";
import { trialsOf } from "./probes.ts";
import { mirrors, type Rule } from "./rules.ts";
import { collectorOf, isNumeric, operationLike, type Toolkit, toolkitOf } from "./toolkit.ts";
import { isSame } from "./values.ts";

type Reduction = Pick<Rule, "takes" | "gives" | "apply" | "build">;

const NAMES = { item: "each", state: "total" };

function isAssociative({ takes: [stack = ""], apply }: Operation, language: Language): boolean {
  return trialsOf([stack, stack, stack], language).every(([a, b, c]) =>
    isSame(apply(apply(a, b), c), apply(a, apply(b, c)), 1e-9),
  );
}

function running(apply: Operation["apply"], elements: readonly unknown[]): unknown[] | undefined {
  const totals = elements.slice(0, 1);
  for (let index = 1; index < elements.length; index++) {
    const total = apply(totals[index - 1], elements[index]);
    if (total === undefined) return undefined;
    totals.push(total);
  }
  return totals;
}

function fold(operation: Operation, kit: Toolkit, language: Language): Reduction | undefined {
  const { stack, element } = kit;
  const { apply } = operation;
  const probes = trialsOf([element], language);
  const identity = [0, 1].find((unit) => probes.every(([value]) => apply(unit, value) === value));
  if (identity === undefined) return undefined;
  const body = call(operation, variable(element, NAMES.state), variable(element, NAMES.item));
  return {
    takes: [stack],
    gives: element,
    apply: (all) => running(apply, [identity, ...kit.elements(all)])?.at(-1),
    build: (over) => foldOver(over, NAMES, literal(element, identity), body),
  };
}

function scan(operation: Operation, kit: Toolkit): Reduction | undefined {
  const { stack, element, append, isEmpty, last } = kit;
  if (!append || !isEmpty || !last) return undefined;
  const { apply } = operation;
  const [totals, item] = [variable(stack, NAMES.state), variable(element, NAMES.item)];
  const next = conditional(call(isEmpty, totals), item, call(operation, call(last, totals), item));
  return {
    takes: [stack],
    gives: stack,
    apply(all) {
      const elements = running(apply, kit.elements(all));
      return elements && kit.collect(elements);
    },
    build: (over) => foldOver(over, NAMES, emptyOf(kit), call(append, totals, next)),
  };
}

function zip(operation: Operation, kit: Toolkit, language: Language): Reduction | undefined {
  const { stack, get, length } = kit;
  const range = collectorOf("INTEGER", language)?.range;
  if (!get || !length || !range) return undefined;
  const { apply } = operation;
  const index = variable("INTEGER", "position");
  return {
    takes: [stack, stack],
    gives: stack,
    apply(a, b) {
      const [left, right] = [kit.elements(a), kit.elements(b)];
      if (left.length !== right.length) return undefined;
      const elements = left.map((value, at) => apply(value, right[at]));
      return elements.includes(undefined) ? undefined : kit.collect(elements);
    },
    build(a, b) {
      const body = call(operation, call(get, a, index), call(get, b, index));
      return mapOver(stack, positionsOf(a, length, range), index.name, body);
    },
  };
}

const reductionsOf = oncePerLanguage((language, stack): Rule[] => {
  const kit = toolkitOf(stack, language);
  if (!kit || !isNumeric(kit.element)) return [];
  const { element } = kit;
  return [...language.operations.values()]
    .filter(({ takes, gives }) => gives === element && isSame(takes, [element, element]))
    .filter((each) => mirrors(each, each, language) && isAssociative(each, language))
    .flatMap((each) => [fold(each, kit, language), scan(each, kit), zip(each, kit, language)])
    .filter((each) => each !== undefined)
    .filter(({ takes, gives, apply }) => !operationLike(language, takes, gives, apply))
    .map((each) => ({ ...each, cost: UNIT + 1, commutes: each.takes.length === 2, grows: false }));
});

export function reductionsOn(stacks: ReadonlySet<string>, language: Language): Rule[] {
  return [...stacks].flatMap((stack) => reductionsOf(language, stack));
}
