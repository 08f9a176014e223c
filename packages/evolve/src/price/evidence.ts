// What the answers pay for a rule: the bits that it would take to spell them out instead.
import type { Expression } from "@pushvm/expression";
import type { Goal } from "../data/task.ts";
import { groupsOf, isSame } from "../data/values.ts";
import { LITERAL_BITS, literalBits, valueBits } from "./constants.ts";
import { FORM_BITS, type Setting } from "./price.ts";

/**
 * How much likelier it is, in bits, that a column has some rule than that it is arbitrary. Each bit more
 * lets through more true rules on few rows, and more accidents.
 */
const CREDIT = {
  any: 4,
  /** Few people type more than a handful of answers that follow no rule, so each further one adds some. */
  effort: { afterRows: 7, eachRow: 6, most: 10 },
  /** A table that holds lists is a program's examples, which are seldom arbitrary. */
  lists: 20,
  /** Labels say so little that a handful could not pay for the plainest test of a computed value. */
  oneTest: 4,
};
/** How much less likely it is that a table holds mistakes than that it holds none. */
const MISTAKES_BITS = 4;
/** More answers pay for a rule with or without their template. */
const MOST_TEMPLATED = 30;
const TOKEN = /\p{L}+|\d+|./gsu;

function logFactorial(count: number): number {
  let bits = 0;
  for (let factor = 2; factor <= count; factor++) bits += Math.log2(factor);
  return bits;
}

/** To say which rows have which answer: how many have each, and then where they stand. */
function placingBits(counts: readonly number[]): number {
  const rows = counts.reduce((total, count) => total + count, 0);
  const repeats = rows - counts.length;
  const shares = logFactorial(rows - 1) - logFactorial(counts.length - 1) - logFactorial(repeats);
  return counts.reduce((bits, count) => bits - logFactorial(count), shares + logFactorial(rows));
}

/** A number that may be far off says less than its digits. A truth value is told by its place alone. */
function spellingBits(value: unknown, slack = 0): number {
  if (typeof value === "boolean") return 0;
  const bits = valueBits(value);
  if (typeof value !== "number" || slack === 0) return bits;
  return Math.min(bits, 3 + Math.log2(1 + Math.abs(value) / slack));
}

/** The bits that it takes to spell each answer once, and to say which one each row has. */
export function answerBits({ values, slack }: Goal): number {
  const groups = groupsOf(values);
  return groups.reduce(
    (total, { value, rows }) => total + spellingBits(value, slack?.[rows[0] as number]),
    placingBits(groups.map(({ rows }) => rows.length)),
  );
}

/** The bits that it takes to point out the rows that a rule misses, and to spell their answers. */
export function missBits(goal: Goal, misses: readonly number[]): number {
  const { length } = goal.values;
  if (misses.length === 0) return 0;
  const missed = new Set(misses);
  const others = <Item>(all: readonly Item[]): Item[] => all.filter((_, row) => !missed.has(row));
  const rest = { ...goal, values: others(goal.values), slack: goal.slack && others(goal.slack) };
  const places =
    logFactorial(length) - logFactorial(missed.size) - logFactorial(length - missed.size);
  return MISTAKES_BITS + places + answerBits(goal) - answerBits(rest);
}

function leavesOf(rule: Expression): Expression[] {
  return rule.kind === "if" ? [rule.whenTrue, rule.whenFalse].flatMap(leavesOf) : [rule];
}

/** Of a rule's price, what only spells out the constants that its branches give. */
export function leafBits(rule: Expression): number {
  const constants = leavesOf(rule).filter((leaf) => leaf.kind === "literal");
  return constants.reduce((bits, { value }) => bits + FORM_BITS.if + literalBits(value), 0);
}

/** Whether the rows hold every combination of some truth values, so that a solution cannot be wrong. */
export function isTruthTable({ inputs }: Setting): boolean {
  if (inputs.length === 0 || inputs.some(({ expression }) => expression.stack !== "BOOLEAN"))
    return false;
  const rows = inputs[0]?.values.map((_, row) => inputs.map(({ values }) => values[row]).join());
  return new Set(rows).size === 2 ** inputs.length;
}

function isOneTest(rule: Expression | undefined): boolean {
  if (rule?.kind !== "if" || leavesOf(rule).length > 2) return false;
  return rule.test.kind !== "call" || !rule.test.instruction.startsWith("BOOLEAN.");
}

/** What texts count again and again, though it is one template: the words and marks that they all have. */
function templateBits(answers: readonly unknown[]): number {
  const texts = [...new Set(answers)].filter((each) => typeof each === "string");
  const counts = texts.map(
    (text) =>
      new Map(groupsOf(text.match(TOKEN) ?? []).map(({ value, rows }) => [value, rows.length])),
  );
  const shared = [...(counts[0]?.keys() ?? [])].map(
    (token) => valueBits(token) * Math.min(...counts.map((each) => each.get(token) ?? 0)),
  );
  return shared.reduce((total, bits) => total + bits * (texts.length - 1), 0);
}

/**
 * What a rule may cost beyond the bits of its answers. Where it gives an answer as a constant, any
 * account of the table would need a branch and a constant too. But a branch for one row alone
 * shows nothing, so among the `answers` it earns less. A template in the other answers pays only once.
 */
export function creditFor(
  rule: Expression | undefined,
  setting: Setting,
  answers: readonly unknown[] = [],
): number {
  if (isTruthTable(setting)) return Number.MAX_SAFE_INTEGER;
  const constants = (rule ? leavesOf(rule) : []).flatMap((leaf) =>
    leaf.kind === "literal" ? [leaf.value] : [],
  );
  const distinct = groupsOf(constants).map(({ value }) => value);
  const shared = distinct.filter(
    (value) => answers.filter((each) => isSame(each, value)).length !== 1,
  );
  const branches = shared.length * LITERAL_BITS + Math.max(0, distinct.length - 1) * FORM_BITS.if;
  const readsLists = setting.inputs.some(({ values }) => Array.isArray(values[0]));
  const rows = setting.inputs[0]?.values.length ?? 0;
  const { afterRows, eachRow, most } = CREDIT.effort;
  const effort = Math.min(most, Math.max(0, rows - afterRows) * eachRow);
  const template =
    answers.length > MOST_TEMPLATED
      ? 0
      : templateBits(answers.filter((each) => !distinct.includes(each)));
  return (
    branches +
    (shared.length === 2 && isOneTest(rule) ? CREDIT.oneTest : 0) -
    template +
    (readsLists ? CREDIT.lists : CREDIT.any + effort)
  );
}
