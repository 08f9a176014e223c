import type { Evolution, Score } from "@pushvm/evolve";
import type { AnyMachine } from "../machine/machine.ts";
import { counted, grouped, printable } from "../printable.ts";
import type { TableFile } from "../tables/load.ts";

/** How the program did on one file. */
export interface Trial {
  readonly table: TableFile;
  readonly score: Score;
}

/** All that is known at the end of `pushvm evolve`. */
export interface Outcome {
  readonly evolution: Evolution;
  readonly machine: AnyMachine;
  readonly train: Trial;
  readonly test: Trial | undefined;
}

export function verdictOf({ solved, ended }: Evolution): string {
  if (solved) return "Solved";
  if (ended === "aborted") return "Interrupted";
  return ended === "time" ? "Not solved in the time given" : "Not solved in the generations given";
}

export function passedOf({ passed, total }: Score): string {
  return `${grouped(passed)} of ${grouped(total)}`;
}

export function effortOf({ seed, generations, executions }: Evolution): string {
  const effort = `${counted(generations, "generation")}, ${counted(executions, "execution")}`;
  return `Seed ${printable(seed)}, ${effort}`;
}

/** The program, with the rest in comments, so that the text can be saved and run. */
export function outcomeAsText({ evolution, machine, train, test }: Outcome): string {
  const { program, inputs, outputs } = evolution.model;
  const tested = test ? ` and ${passedOf(test.score)} test rows` : "";
  const takes = inputs.map(({ binding, stack }) => `${binding} (${stack})`).join(", ");
  const gives = outputs.map(({ name, stack }) => `${printable(name)} (${stack})`).join(", ");
  return [
    machine.format(program),
    `; ${verdictOf(evolution)}: passes ${passedOf(train.score)} training rows${tested}.`,
    `; Takes ${takes}; gives ${gives}.`,
    `; ${effortOf(evolution)}.`,
  ].join("\n");
}

export function outcomeAsJson({ evolution, train, test }: Outcome, withTimings = false): string {
  const { solved, model, seed, generations, executions, seconds } = evolution;
  const counts = ({ score: { passed, total } }: Trial) => ({ passed, total });
  return JSON.stringify({
    solved,
    program: model.program,
    seed,
    generations,
    executions,
    train: counts(train),
    test: test ? counts(test) : null,
    seconds: withTimings ? seconds : undefined,
  });
}
