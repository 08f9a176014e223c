// A rule that was found on small whole numbers often means the same for 70.5, and for 2,400,000,000.
import { evaluator } from "./evaluate.ts";
import { fromNotation } from "./language/from-notation.ts";
import type { Language, Operation } from "./language/language.ts";
import { operationNamed } from "./language/lookup.ts";
import type { Expression } from "./tree/expression.ts";
import { instructionsIn, takesAnyNumber } from "./tree/walk.ts";

/** The operations of INTEGER that FLOAT extends to every number. */
const EXTENDED = /^INTEGER\.(?:[-+*=]|[<>]=?|MIN|MAX|ABS|NEGATE|INC|DEC)$/;

const isSmall = (value: unknown): boolean => value === ((value as number) | 0);

function extended(operation: Operation, language: Language): Operation["apply"] {
  const { instruction, takes, gives, notation } = operation;
  if (instruction === "FLOAT.FROMINTEGER") return (value) => value;
  const twin =
    EXTENDED.test(instruction) && language.operations.get(instruction.replace("INTEGER", "FLOAT"));
  const unbounded = notation && {
    ...notation,
    overflows: notation.overflows && gives !== "INTEGER",
  };
  const exact: Operation["apply"] = (...args) =>
    args.every((arg, at) => takes[at] !== "INTEGER" || isSmall(arg))
      ? operation.apply(...args)
      : undefined;
  const byCode = unbounded && fromNotation(operation, unbounded, language.machine, exact);
  const apply = twin ? twin.apply : (byCode ?? exact);
  const suits = twin ? Number.isFinite : notation?.wide ? Number.isSafeInteger : isSmall;
  return (...args) => {
    if (!args.every((arg, at) => takes[at] !== "INTEGER" || suits(arg))) return undefined;
    const result = apply(...args);
    return gives !== "INTEGER" || Math.abs(result as number) <= Number.MAX_SAFE_INTEGER
      ? result
      : undefined;
  };
}

/**
 * As `evaluator`, but an integer may be any number. There is no value where such a number reaches an
 * operation that is not made for it, or grows too large to be exact; nor for a rule with a `map` or a `while`.
 */
export function anyNumberEvaluator(
  rule: Expression,
  language: Language,
  inputs: readonly string[],
): (row: readonly unknown[]) => unknown {
  if (!takesAnyNumber(rule)) return () => undefined;
  const operations = new Map<string, Operation>();
  for (const instruction of instructionsIn(rule)) {
    const operation = operationNamed(language, instruction);
    operations.set(instruction, { ...operation, apply: extended(operation, language) });
  }
  return evaluator(rule, { ...language, operations }, inputs);
}
