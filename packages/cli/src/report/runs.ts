import type { Experiment, Run } from "@pushvm/evolve";
import { counted, grouped, printable } from "../printable.ts";
import { passedOf, percent } from "./outcome.ts";

export function runLine(run: Run, index: number): string {
  const { seed, solved, train, test, seconds, executions } = run;
  const passes = `${passedOf(train)} training rows${test ? ` and ${passedOf(test)} test rows` : ""}`;
  const effort = `${seconds.toFixed(1)} s, ${counted(executions, "execution")}`;
  return `Run ${index + 1}, seed ${printable(seed)}: ${solved ? "solved" : "not solved"}, passes ${passes}; ${effort}.`;
}

function shareLine(what: string, { count, total, low, high }: Experiment["solved"]): string {
  const interval = `95% interval ${percent(low)} to ${percent(high)}`;
  return `${what}: ${grouped(count)} of ${counted(total, "run")}, ${percent(count / total)} (${interval}).`;
}

export function summaryLines(experiment: Experiment): string[] {
  const { solved, passedTest, medianSeconds, medianExecutions, best } = experiment;
  if (medianSeconds === null || medianExecutions === null) return ["No run was finished."];
  const executions = counted(Math.round(medianExecutions), "execution");
  return [
    shareLine("Solved", solved),
    ...(passedTest ? [shareLine("Pass every test row", passedTest)] : []),
    `Median run: ${medianSeconds.toFixed(1)} s, ${executions}.`,
    `The best run, by its training rows and its length, had seed ${printable(best.seed)}.`,
  ];
}
