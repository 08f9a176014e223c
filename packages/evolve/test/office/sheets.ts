import { createRandom } from "@pushvm/core";
import { readSheet } from "@pushvm/table";
import { text } from "@pushvm/text";
import { expect } from "vitest";
import { Meter } from "../../src/data/meter.ts";
import { prepareProblem } from "../../src/data/problem.ts";
import { prepareBuilding, taskOf } from "../../src/schedule/building/problem.ts";
import { checkRule } from "../../src/schedule/building/rule.ts";
import { formulaFor } from "../../src/schedule/result/formula.ts";
import { solverFor } from "../../src/strategies/part.ts";
import { finished } from "../rules.ts";
import { table } from "../sheet/fill.ts";

const plugins = [text];

/** The rules that one strategy gives for a sheet, in its order: each as a formula, and the rows that it misses. */
export function rulesFor(strategy, rows: string, options = {}) {
  const { dataset, unlabelled } = readSheet(table(rows), { plugins });
  const problem = prepareBuilding(prepareProblem(dataset, { plugins, unlabelled, ...options }));
  const task = taskOf(problem, 0, [...dataset.rows.keys()], new Meter(10e6));
  const rules = strategy.applies(task) ? finished(strategy.solve(task, solverFor(strategy))) : [];
  return rules.map((rule) => ({
    formula: formulaFor([rule], problem)
      .replace(/\s+/g, " ")
      .replace(/^\S+ = /, ""),
    misses: checkRule(rule, 0, problem).rule.misses,
  }));
}

export const like = (formula: string | RegExp) =>
  typeof formula === "string" ? formula : expect.stringMatching(formula);

/** The first of them that misses no row. */
export const ruleFor = (strategy, rows: string) =>
  rulesFor(strategy, rows).find(({ misses }) => misses.length === 0)?.formula;

/** A sheet of 120 typed rows and an open one. `make` gives a row's cells, with the answer last. */
export function longSheet(headings: string, make): string {
  const random = createRandom(headings);
  const whole = (min, max) => min + random.below(max - min + 1);
  const draw = {
    whole,
    money: (min, max) => whole(100 * min, 100 * max) / 100,
    among: (...labels) => labels[random.below(labels.length)],
  };
  const rows = Array.from({ length: 121 }, (_, row) => {
    const cells = make(draw, row);
    const answer = cells.pop();
    const cents = typeof answer === "number" && (Math.round(100 * answer + 1e-6) / 100).toFixed(2);
    return [...cells, row === 120 ? "" : cents || answer].join();
  });
  return [headings, ...rows].join("|");
}
