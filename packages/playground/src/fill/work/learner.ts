// The one place where the page calls `fillSheet`.
import type { Plugin } from "@pushvm/core";
import { type FilledSheet, fillSheet } from "@pushvm/evolve";
import { ruleOf } from "../../rules/codes.ts";
import { faultOf, orProblem } from "../../rules/problem.ts";
import { DEFAULT_SEED } from "../../setup.ts";
import type { Answers } from "../sheet/answers.ts";
import { gapsIn, type Sheet } from "../sheet/sheet.ts";
import { type Book, textWith } from "./book.ts";
import type { Tables } from "./library.ts";
import { changeFrom, type Question, questionOf } from "./question.ts";

/** How long to go on when no rule fits. Each edit starts again, so the user is never held up. */
const SEARCH_SECONDS = 15;

export interface Lesson {
  readonly question: Question;
  readonly answers: Answers;
  readonly filled?: FilledSheet;
}

/** Learns a sheet's columns in turn, and remembers the last lesson of each. */
export class Learner {
  readonly #plugins: readonly Plugin[];
  readonly #lessons = new WeakMap<Book, Map<number, Lesson>>();

  constructor(plugins: readonly Plugin[]) {
    this.#plugins = plugins;
  }

  /** Ends early at the signal. */
  async *learn(
    book: Book,
    sheet: Sheet,
    tables: Tables,
    signal?: AbortSignal,
  ): AsyncGenerator<Lesson> {
    const lessons = this.#lessons.get(book) ?? new Map<number, Lesson>();
    this.#lessons.set(book, lessons);
    const earlier: Answers[] = [];
    for (const target of sheet.targets) {
      const question = questionOf(book, sheet, target, earlier, tables);
      const last = lessons.get(target.column);
      const change = last && changeFrom(last.question, question);
      const previous = change === "more answers" ? last?.filled : undefined;
      const lesson =
        last && change === "none"
          ? last
          : await this.#lessonOf(book, sheet, question, { previous, signal });
      if (signal?.aborted) return;
      lessons.set(target.column, lesson);
      earlier.push(lesson.answers);
      yield lesson;
    }
  }

  async #lessonOf(
    book: Book,
    sheet: Sheet,
    question: Question,
    more: { previous?: FilledSheet; signal?: AbortSignal },
  ): Promise<Lesson> {
    const { names, columns, options } = question;
    const blank = withoutRule(question);
    if (blank.examples === 0 && !options.rule) return { question, answers: blank };
    const search = { seed: DEFAULT_SEED, seconds: SEARCH_SECONDS, stopAtBestFit: true };
    const all = { ...options, ...search, ...more, plugins: this.#plugins };
    const result = await orProblem(() => fillSheet(textWith(book, names, columns), all)).catch(
      (thrown) => ({ ruleFault: faultOf(thrown) }),
    );
    if (!("status" in result))
      return { question, answers: { ...blank, ...result, status: "refused" } };
    return { question, filled: result, answers: { ...blank, ...this.#answersIn(result, sheet) } };
  }

  #answersIn(filled: FilledSheet, { rowNumbers }: Sheet): Partial<Answers> {
    const { status, ask, doubts, disputed, values, exceptions, formula, rule, warnings } = filled;
    const rows = new Map(rowNumbers.map((number, row) => [number, row]));
    const rowOf = (number: number): number => rows.get(number) as number;
    return {
      status,
      examples: filled.sheet.dataset.rows.length,
      ask: ask === null ? undefined : rowOf(ask),
      doubts,
      disputed: new Set(disputed.map(rowOf)),
      values: new Map(
        values.flatMap(({ row, value }) => (value === null ? [] : [[rowOf(row), value] as const])),
      ),
      exceptions: new Map(exceptions.map(({ row, expected }) => [rowOf(row), expected ?? ""])),
      formula: formula ?? undefined,
      rule: rule ? ruleOf(rule.model, rule.formula, this.#plugins) : undefined,
      warnings,
    };
  }
}

function withoutRule({ column, columns, placeholders }: Question): Answers {
  const cells = columns[column] ?? [];
  return {
    column,
    status: "waiting",
    examples: cells.length - gapsIn(cells),
    values: new Map(),
    doubts: [],
    disputed: new Set(),
    exceptions: new Map(),
    placeholders,
    warnings: [],
  };
}
