import { call } from "@pushvm/expression";
import { isNumeric } from "../../data/dataset.ts";
import type { Work } from "../../data/meter.ts";
import type { Task } from "../../data/task.ts";
import { meets } from "../../data/values.ts";
import { guessableOperations } from "../../price/usage.ts";
import { Answers } from "./answers.ts";
import { Computer } from "./compute.ts";
import { formsOf } from "./forms.ts";
import { isSure } from "./glances.ts";
import { readAnswers, readInputs } from "./read.ts";
import { type Rule, ruleOf } from "./rule.ts";
import { shifted } from "./shifts.ts";
import { spell } from "./spell.ts";
import { BITS, MOST, RESERVE, WAVES } from "./tuning.ts";
import { byBits, cellsOf, isGuess, lineOf, onStack, stackOf, type Value } from "./value.ts";
import { Writers } from "./write.ts";

/** The three steps on a few rows. */
export class Attempt {
  readonly readings: readonly Value[];
  /** The values in the answers. */
  readonly seen: readonly Value[];
  readonly answers: Answers;
  readonly writers: Writers;
  /** The cheapest first. */
  rules: readonly Rule[] = [];
  private readonly matches: Rule[] = [];
  /** The task with its answers as text, where they are text or may be a value's fields packed into a number. */
  private readonly textual: Task | undefined;

  constructor(readonly task: Task) {
    const { goal, language } = task;
    const text = formsOf(language).writers[0]?.operation.gives;
    this.readings = readInputs(task);
    this.seen = this.readings.length > 0 ? readAnswers(task) : [];
    const isPacked =
      isNumeric(goal.stack) && goal.values.every((value) => /^\d{3,}$/.test(String(value)));
    const values = goal.values.map(String);
    this.textual =
      text && (goal.stack === text || isPacked)
        ? { ...task, goal: { stack: text, values } }
        : undefined;
    this.answers = new Answers(values);
    this.writers = new Writers(this.answers, task);
  }

  /** Wave after wave of values, until no dearer one could be part of a rival. */
  *run(waves: readonly number[] = WAVES): Work<void> {
    const { task, readings, seen } = this;
    // Two dates have more values than any allowance covers, and what lies between them needs other help.
    const columns = new Set(readings.filter(isSure).map(cellsOf));
    const reserve = columns.size > 1 ? RESERVE * task.meter.left : 0;
    const [cheapest] = readings;
    if (!cheapest) return;
    const computer = new Computer(readings, seen, task);
    const isSeen = ({ values }: Value): boolean =>
      seen.some((target) => target.values.every((each, row) => each === values[row]));
    let fitted: Value[] = [];
    let shiftsLeft: number = MOST.shifted;
    // Labels such as `late` come from a test, and no dearer value will spell them.
    const isLabelled = !isNumeric(task.goal.stack) && !this.writers.mayWrite;
    for (const wave of isLabelled ? waves.slice(0, 1) : waves) {
      const limit = cheapest.bits + wave;
      const values = computer.upTo(limit);
      for (const value of values) {
        // A plugin's type has many differences and sums to try, so only its plain values get them.
        const isPlain =
          isNumeric(stackOf(value)) || (value.parts.length < 2 && !hasConstant(value, readings));
        if (isPlain && shiftsLeft-- > 0) fitted.push(...shifted(value, seen, task));
      }
      const due = [...values, ...fitted.filter(({ bits }) => bits <= limit)].sort(byBits);
      yield* this.consider(due, (value) => task.meter.left > reserve || isSeen(value));
      fitted = fitted.filter(({ bits }) => bits > limit);
      const { bits = Infinity, valueBits = bits, isSuspect } = this.rules[0] ?? {};
      const enough = isSuspect ? bits : Math.min(bits - 1, valueBits + BITS.patience);
      if (task.meter.left <= reserve / 2 || limit >= enough) return;
    }
    yield* this.consider(fitted);
  }

  /** Takes in more values, or those of them that are still `wanted`, and finds the rules anew. */
  *consider(values: readonly Value[], wanted: (value: Value) => boolean = () => true): Work<void> {
    const { task, textual, answers, writers } = this;
    const wantsNumber = isNumeric(task.goal.stack);
    for (const value of values) {
      if (task.meter.spend(1)) yield;
      if (task.meter.isSpent) break;
      if (!wanted(value)) continue;
      const match = meets(task.goal, value.values) && onStack(task.goal.stack, value, task);
      if (match && !isGuess(value)) this.matches.push(match);
      if (textual && !(wantsNumber && isNumeric(stackOf(value)))) writers.add(value);
    }
    const limit = (this.rules[0]?.bits ?? Infinity) + BITS.rival;
    const spelled = textual && values.length > 0 ? spell(answers, writers, limit, textual) : [];
    const rules = spelled.flatMap((each) => (textual && ruleOf(each, textual)) ?? []);
    const kept = rules.length > 0 ? rules.flatMap((rule) => this.onGoalStack(rule)) : this.rules;
    this.rules = [...new Set([...this.matches, ...kept])].sort(byBits);
  }

  private onGoalStack(rule: Rule): Rule[] {
    const { goal, language } = this.task;
    if (rule.expression.stack === goal.stack) return [rule];
    const reader = guessableOperations(language).find(
      ({ takes, gives, apply }) =>
        gives === goal.stack &&
        takes.join() === rule.expression.stack &&
        goal.values.every((value) => apply(String(value)) === value),
    );
    return reader
      ? [{ ...rule, expression: call(reader, rule.expression), bits: rule.bits + BITS.onward }]
      : [];
  }
}

/** Whether a constant went into a value after it was read. */
function hasConstant(value: Value, readings: readonly Value[]): boolean {
  const line = lineOf(value);
  return line
    .slice(
      0,
      line.findIndex((each) => readings.includes(each)),
    )
    .some(
      ({ expression, parts }) =>
        expression.kind === "call" && expression.args.length > parts.length,
    );
}
