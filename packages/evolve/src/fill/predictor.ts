/**
 * A Push instruction that cannot do its job does nothing, and an integer wraps, so a program gives
 * some value for nearly any row. This file tells which of those values to believe. The rule as an
 * expression vouches for most rows at little cost, and the rest are run step by step.
 */
import type { Machine, Plugin } from "@pushvm/core";
import { evaluator, lapsesOf, liftModel } from "@pushvm/expression";
import type { Cause, Questions } from "@pushvm/table";
import { applyModel, machineWith } from "../data/model.ts";
import type { BoundField } from "../data/names.ts";
import { anyNumberEvaluator, isInteger } from "./any-number.ts";
import { Causes } from "./causes.ts";
import { type Screen, screenOf } from "./screening.ts";
import type { TrainedModel, Values } from "./training.ts";

type Evaluate = (row: Values) => unknown;

export class Predictor {
  /** The inputs that the program reads. */
  readonly read: readonly BoundField[];
  /** Whether an INTEGER input may be given any number. */
  readonly takesAnyNumber: boolean;
  private readonly model: TrainedModel;
  private readonly causes = new Causes();
  private readonly screen: Screen;
  private readonly integers: readonly number[];
  /** For each output, if the program can be read as expressions. */
  private readonly exact: readonly Evaluate[] = [];
  private readonly extended: readonly Evaluate[] = [];
  private readonly lapses: ReturnType<typeof lapsesOf>;

  constructor(
    model: TrainedModel,
    private readonly plugins: readonly Plugin[],
  ) {
    this.read = inputsRead(model, machineWith(plugins, model.limits));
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
  answer(questions: Questions): unknown[][] {
    const rows = Array.from({ length: questions.count }, (_, row) => this.screen(questions, row));
    const runnable = rows.filter(
      (row): row is unknown[] =>
        row !== undefined && this.integers.every((at) => isInteger(row[at])),
    );
    const results = applyModel(this.model, runnable, { plugins: this.plugins });
    const columns = this.model.outputs.map((): unknown[] => []);
    let next = 0;
    for (let row = 0; row < rows.length; row++) {
      const inputs = rows[row];
      const warn = (cause: Cause): void => questions.warn(row, cause);
      const outputs =
        inputs &&
        (inputs === runnable[next]
          ? this.judged(inputs, results[next++] as Values, warn)
          : this.beyondIntegers(inputs, warn));
      for (let at = 0; at < columns.length; at++) columns[at]?.push(outputs?.[at] ?? null);
    }
    return columns;
  }

  private judged(inputs: Values, outputs: Values, warn: (cause: Cause) => void): Values {
    const isVouchedFor =
      this.exact.length > 0 && this.exact.every((evaluate) => evaluate(inputs) !== undefined);
    if (isVouchedFor && !outputs.includes(null)) return outputs;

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

  private beyondIntegers(inputs: Values, warn: (cause: Cause) => void): Values {
    const outputs = this.extended.map((evaluate) => evaluate(inputs));
    if (outputs.includes(undefined)) warn(this.causes.notWhole());
    return outputs;
  }
}

/** Those that the program names; or all, if it can draw a name at random. */
function inputsRead({ program, inputs }: TrainedModel, machine: Machine<Plugin>): BoundField[] {
  const words = new Set(
    [...machine.tokens(program)]
      .filter(({ kind }) => kind === "name" || kind === "instruction")
      .map(({ start, end }) => program.slice(start, end).toUpperCase()),
  );
  const makesNames = machine.instructions.some(
    ({ name, random, gives }) =>
      random && words.has(name) && gives.some((stack) => /^(?:NAME|CODE)$/.test(stack)),
  );
  return inputs.filter(({ binding }) => makesNames || words.has(binding.toUpperCase()));
}
