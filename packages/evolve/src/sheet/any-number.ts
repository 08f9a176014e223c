/** A rule that was found on whole numbers often means the same for 70.5, and for 2,400,000,000. */
import {
  call,
  children,
  conditional,
  type Expression,
  evaluator,
  type Language,
  literal,
  type Operation,
} from "@pushvm/expression";

/** The operations of INTEGER that FLOAT extends to every number. */
const EXTENDED = /^INTEGER\.(?:[-+*=]|[<>]=?|MIN|MAX|ABS|NEGATE|INC|DEC)$/;
const TO_FLOAT = "FLOAT.FROMINTEGER";

export function isInteger(value: unknown): boolean {
  return value === ((value as number) | 0);
}

/**
 * Evaluates a rule whose integers may be any numbers. There is no value where such a number reaches
 * an operation that is only about integers, or grows too large to be exact.
 */
export function anyNumberEvaluator(
  rule: Expression,
  language: Language,
  inputs: readonly string[],
): (row: readonly unknown[]) => unknown {
  if (!isDirect(rule)) return () => undefined;
  const operations = new Map<string, Operation>();
  for (const instruction of instructionsIn(rule)) {
    const operation = language.operations.get(instruction) as Operation;
    operations.set(instruction, { ...operation, apply: extended(operation, language) });
  }
  return evaluator(rule, { ...language, operations }, inputs);
}

function extended(
  { instruction, takes, apply }: Operation,
  language: Language,
): Operation["apply"] {
  if (instruction === TO_FLOAT) return (value) => value;
  const twin = EXTENDED.test(instruction) && floatTwin(instruction, language);
  if (!twin) {
    const isSuited = (arg: unknown, at: number): boolean =>
      takes[at] !== "INTEGER" || isInteger(arg);
    return (...args) => (args.every(isSuited) ? apply(...args) : undefined);
  }
  return (...args) => {
    const result = twin.apply(...args);
    return Math.abs(result as number) > Number.MAX_SAFE_INTEGER ? undefined : result;
  };
}

function floatTwin(instruction: string, { operations }: Language): Operation | undefined {
  return operations.get(instruction.replace("INTEGER", "FLOAT"));
}

/** A loop counts in whole numbers, and a sequence of integers holds no others. */
function isDirect(rule: Expression): boolean {
  return rule.kind !== "while" && rule.kind !== "map" && children(rule).every(isDirect);
}

function instructionsIn(rule: Expression): string[] {
  return [
    ...(rule.kind === "call" ? [rule.instruction] : []),
    ...children(rule).flatMap(instructionsIn),
  ];
}

/** The FLOAT rule that keeps the fractions which an INTEGER rule drops on the way to its result. */
export function withFractions(rule: Expression, language: Language): Expression {
  const convert = (part: Expression): Expression => withFractions(part, language);
  if (rule.kind === "literal") return literal("FLOAT", rule.value);
  if (rule.kind === "if")
    return conditional(rule.test, convert(rule.whenTrue), convert(rule.whenFalse));
  if (rule.kind === "call") {
    const { instruction, args } = rule;
    const [first] = args;
    if (instruction === "INTEGER.FROMFLOAT" && first) return first;
    const twin =
      (instruction === "INTEGER./" || EXTENDED.test(instruction)) &&
      floatTwin(instruction, language);
    if (twin) return call(twin, ...args.map(convert));
  }
  return call(language.operations.get(TO_FLOAT) as Operation, rule);
}
