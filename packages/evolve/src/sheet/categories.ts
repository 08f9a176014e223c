import { children, type Expression } from "@pushvm/expression";
import { looseKey } from "./context/compute/keys.ts";

/** More distinct values than this are data, not labels. */
const MAX_LABELS = 100;

interface Use {
  /** What the input is compared with, if that is all that happens to it here. */
  readonly label?: unknown;
  /** It only helps to choose a branch. */
  readonly isTest: boolean;
}

/** An input's distinct values, if the rule can say nothing of any other. */
export function labelsOf(
  binding: string,
  values: readonly unknown[],
  rule: readonly Expression[],
): unknown[] | undefined {
  const isText = typeof values[0] === "string";
  if (!isText && typeof values[0] !== "number") return undefined;
  const labels = [...new Set(values)];
  const input = { name: binding, texts: isText ? labels : [] };
  const uses = rule.flatMap((output) => usesOf(input, output, false));
  if (uses.length === 0 || labels.length > MAX_LABELS) return undefined;

  const named = new Set(uses.map(({ label }) => label));
  const repeats = values.length / labels.length;
  if (!named.has(undefined)) {
    // The last branch stands for one label. `if n == 0` is about all other numbers, though.
    const isCaseList = labels.length - named.size <= 1 && (isText || named.size > 1);
    return isCaseList || (isText && repeats >= 2) ? labels : undefined;
  }
  // A rule may tell a few recurring labels apart by accident, as by their lengths.
  if (!isText || labels.length < 2) return undefined;
  if (uses.every(({ isTest }) => isTest)) return repeats >= 2 ? labels : undefined;
  const makesText = rule.some(({ stack }) => stack === uses[0]?.stack);
  return repeats >= 3 && !makesText ? labels : undefined;
}

/** A count of the cells that hold a label says of every other label that it does not count. */
function isCount(sum: Expression): boolean {
  const isCounted = (part: Expression): boolean =>
    isCount(part) || (part.kind === "call" && part.instruction === "INTEGER.FROMBOOLEAN");
  return sum.kind === "call" && sum.instruction === "INTEGER.+" && sum.args.every(isCounted);
}

function usesOf(
  input: { readonly name: string; readonly texts: readonly unknown[] },
  expression: Expression,
  isTest: boolean,
): (Use & { stack: string })[] {
  const isInput = (each: Expression): boolean =>
    each.kind === "variable" && each.name === input.name;
  if (isInput(expression)) return [{ isTest, stack: expression.stack }];
  if (isCount(expression)) return [];
  if (expression.kind === "call" && expression.stack === "BOOLEAN") {
    const { args, instruction } = expression;
    const other = args.find(({ kind }) => kind === "literal");
    if (other?.kind === "literal" && args.some(isInput)) {
      // A branch on `contains(city, "Oslo")` names a label as `city == "Oslo"` does.
      if (instruction.endsWith(".=") || (isTest && input.texts.includes(other.value)))
        return [{ label: other.value, isTest, stack: other.stack }];
    }
  }
  return children(expression).flatMap((child) =>
    usesOf(input, child, isTest || (expression.kind === "if" && child === expression.test)),
  );
}

/** Finds the label that a cell stands for: itself, or the only one that differs just in case or spaces. */
export function labelFinder(labels: readonly unknown[]): (value: unknown) => unknown {
  const exact = new Set(labels);
  const loose = new Map<unknown, unknown>();
  for (const label of labels)
    loose.set(looseKey(label), loose.has(looseKey(label)) ? undefined : label);
  return (value) => (exact.has(value) ? value : loose.get(looseKey(value)));
}
