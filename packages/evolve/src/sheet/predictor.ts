/**
 * A Push instruction that cannot do its job does nothing, and an integer wraps, so a program gives
 * some value for nearly any row. This file tells which of those values to believe. The rule as an
 * expression vouches for most rows at little cost, and the rest are run step by step.
 */

import type { Code, Plugin } from "@pushvm/core";
import { anyNumberEvaluator, evaluator, lapsesOf, liftModel } from "@pushvm/expression";
import type { Cause } from "@pushvm/table";
import { inputsRead, machineWith } from "../data/model.ts";
import type { BoundField } from "../data/names.ts";
import { type Answers, outputsIn, Runner } from "../data/runner.ts";
import { isInt32 } from "../data/values.ts";
import type { Causes } from "./causes.ts";
import { type Asked, type Screen, screenOf } from "./screening.ts";
import type { TrainedModel, Values } from "./training.ts";

type Evaluate = (row: Values) => unknown;

export class Predictor {
  /** The inputs that the program reads. */
  readonly read: readonly BoundField[];
  /** Whether an INTEGER input may be given any number. */
  readonly takesAnyNumber: boolean;
  private readonly model: TrainedModel;
  private readonly program: Code;
  private readonly runner: Runner;
  private readonly screen: Screen;
  private readonly integers: readonly number[];
  /** For each output, if the program can be read as expressions. */
  private readonly exact: readonly Evaluate[] = [];
  private readonly extended: readonly Evaluate[] = [];
  private readonly lapses: ReturnType<typeof lapsesOf>;

  constructor(
    model: TrainedModel,
    plugins: readonly Plugin[],
    private readonly causes: Causes,
  ) {
    const machine = machineWith(plugins, model.limits);
    this.program = machine.parse(model.program);
    this.read = inputsRead(model, machine);
    this.runner = new Runner(machine, this.read, model.outputs);
    this.model = { ...model, inputs: this.read };
    this.screen = screenOf(model, this.read, this.causes);
    this.integers = this.read.flatMap(({ stack }, at) => (stack === "INTEGER" ? at : []));
    this.lapses = lapsesOf(this.model, { plugins });
    const lifted = liftModel(this.model, { plugins });
    this.takesAnyNumber = lifted !== undefined;
    if (!lifted) return;
    const names = this.read.map(({ binding }) => binding);
    this.exact = lifted.outputs.map((rule) => evaluator(rule, lifted.language, names));
    this.extended = lifted.outputs.map((rule) => anyNumberEvaluator(rule, lifted.language, names));
  }

  /** Each output's values, with `null` and a warning where there is none to believe. */
  answer(questions: Asked): unknown[][] {
    const { columns, rows, places } = this.sorted(questions);
    if (rows.length === 0) return columns;
    // Making a batch for one row would cost far more than the row.
    const alone =
      questions.count === 1 ? this.exact.map((evaluate) => evaluate(rows[0] as Values)) : [];
    if (alone.length > 0 && !alone.includes(undefined)) return alone.map((value) => [value]);
    const answers = this.runner.on(rows)(this.program);
    for (let at = 0; at < rows.length; at++) {
      const [inputs, row] = [rows[at] as Values, places[at] as number];
      const judged = this.isVouchedFor(inputs, answers, at)
        ? undefined
        : this.judged(inputs, outputsIn(answers, at), (cause) => questions.warn(row, cause));
      for (let output = 0; output < columns.length; output++) {
        (columns[output] as unknown[])[row] =
          (judged ? judged[output] : answers.columns[output]?.[at]) ?? null;
      }
    }
    return columns;
  }

  /** Picks out the rows that the machine can run, with their places, and answers the others. */
  private sorted(questions: Asked): { columns: unknown[][]; rows: Values[]; places: number[] } {
    const columns = this.model.outputs.map((): unknown[] => Array(questions.count).fill(null));
    const [rows, places]: [Values[], number[]] = [[], []];
    for (let row = 0; row < questions.count; row++) {
      const inputs = this.screen(questions, row);
      if (!inputs) continue;
      if (this.integers.every((at) => isInt32(inputs[at]))) {
        rows.push(inputs);
        places.push(row);
        continue;
      }
      const outputs = this.extended.map((evaluate) => evaluate(inputs));
      if (outputs.includes(undefined)) questions.warn(row, this.causes.notWhole());
      else for (const [at, column] of columns.entries()) column[row] = outputs[at];
    }
    return { columns, rows, places };
  }

  private isVouchedFor(inputs: Values, { statuses }: Answers, at: number): boolean {
    const { exact } = this;
    return (
      exact.length > 0 &&
      statuses[at] === "done" &&
      exact.every((evaluate) => evaluate(inputs) !== undefined)
    );
  }

  private judged(inputs: Values, outputs: Values, warn: (cause: Cause) => void): Values {
    const { causes, model } = this;
    // What one output's instruction leaves behind can end up in another output.
    const doubtful = outputs.map(
      (value, at) =>
        value !== null && JSON.stringify(value) !== JSON.stringify(this.exact[at]?.(inputs)),
    );
    if (outputs.includes(null)) warn(causes.noAnswer);
    const lapse =
      doubtful.includes(true) &&
      this.lapses(inputs).find(({ instruction }) => !model.relies?.includes(instruction));
    if (!lapse) return outputs;

    // A model that knows nothing of its training may have been found to work this way.
    const isKept = model.training === undefined;
    const mended = outputs.map((value, at) =>
      doubtful[at] && !isKept ? this.extended[at]?.(inputs) : value,
    );
    const isMended = !isKept && !mended.includes(undefined);
    warn(isMended ? causes.widened : causes.lapse(lapse.instruction, lapse.wraps, isKept));
    return mended;
  }
}
