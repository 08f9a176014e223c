import type { Experiment, Fit } from "@pushvm/evolve";
import type { Outcome, Trial } from "./outcome.ts";

function counts({ score: { passed, total } }: Trial): object {
  return { passed, total };
}

function fitsOf({ evolution, train, test, fitWithoutOutliers }: Outcome): object[] {
  const figures = ({ output: _, ...rest }: Fit): object => rest;
  return train.fit.map((fit, at) => ({
    output: fit.output,
    train: figures(fit),
    test: test ? figures(test.fit[at] as Fit) : null,
    withoutOutliers: fitWithoutOutliers ? figures(fitWithoutOutliers[at] as Fit) : null,
    outliers: evolution.outliers
      .filter(({ output }) => output === fit.output)
      .map(({ row, actual, expected }) => ({ row: train.table.rowNumbers[row], actual, expected })),
  }));
}

function runsOf({ runs, best: _, checkpoint: __, ...summary }: Experiment): object {
  return { runs, summary };
}

export function outcomeAsJson(outcome: Outcome, withTimings = false): string {
  const { evolution, experiment, train, test } = outcome;
  const { solved, model, formula, method, strategy, doubts, front, seed, generations, executions } =
    evolution;
  return JSON.stringify({
    solved,
    found: evolution.found,
    program: model.program,
    formula,
    method,
    strategy,
    doubts,
    exceptions: evolution.exceptions.map(({ row, output, actual, expected }) => ({
      row: train.table.rowNumbers[row],
      output,
      actual,
      expected,
    })),
    seed,
    generations,
    executions,
    train: counts(train),
    test: test ? counts(test) : null,
    fit: fitsOf(outcome),
    law: evolution.law,
    constants: evolution.constants,
    chiSquared: evolution.chiSquared,
    front,
    seconds: withTimings ? evolution.seconds : undefined,
    ...(experiment && runsOf(experiment)),
  });
}
