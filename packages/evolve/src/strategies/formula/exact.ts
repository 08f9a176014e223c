// Turns a close fit into an expression that meets the goal on every row, and is too short to do so by chance.
import type { Expression } from "@pushvm/expression";
import type { Task } from "../../data/task.ts";
import { priceOf } from "../../price/price.ts";
import type { Archive, Archived } from "../../regression/explore/archive.ts";
import { type FormulaFit, fit } from "../../regression/fit/fit.ts";
import { Sample } from "../../regression/fit/sample.ts";
import { snapped } from "../../regression/fit/snap.ts";
import { tightened } from "../../regression/fit/tighten.ts";
import { trace } from "../../regression/fit/trace.ts";
import { free, type Sum } from "../../regression/formula/formula.ts";
import { frozen, loosened } from "../../regression/formula/freedom.ts";
import { smallestForm } from "../../regression/formula/rearrange.ts";
import { BITS_OF_A_NODE, constantsIn, sizeOf } from "../../regression/formula/size.ts";
import { median } from "../../regression/series.ts";
import { converted, type Quantity } from "../../regression/write/quantities.ts";
import { spell, spellWhole } from "../../regression/write/spell.ts";
import { isSayable, operate, valuesOf } from "../../regression/write/syntax.ts";
import { informationIn, noiseOf, type Reading } from "./readings.ts";
import { TUNING } from "./tuning.ts";

export class ExactFinisher {
  private readonly sample: Sample;
  /** One for each distinct set of inputs. */
  private readonly rows: readonly number[];
  private readonly isRounded: boolean;

  constructor(
    private readonly reading: Reading,
    private readonly quantities: readonly Quantity[],
    private readonly task: Task,
    private readonly archive: Archive,
  ) {
    const { centres, slack } = reading;
    const inputs = quantities.map(({ values }) => values);
    this.sample = new Sample(
      inputs,
      centres,
      slack.map((each) => 1 / each),
      task.meter,
      1,
    );
    const keys = Array.from(
      centres,
      (_, row) => [inputs.map((each) => each[row]).join(), row] as const,
    );
    this.rows = [...new Map(keys).values()];
    this.isRounded = median(slack) > 1e-8 * median(centres.map(Math.abs));
  }

  finish(rough: Sum): Expression | undefined {
    const start = this.reading.rounding ? loosened([...rough, free(0, [])]) : smallestForm(rough);
    const close = fit(start, this.sample, 30);
    return (
      (this.isRounded ? this.within(close, TUNING.leeway) : undefined) ?? this.within(close, 1)
    );
  }

  private within(start: FormulaFit, leeway: number): Expression | undefined {
    const { sample } = this;
    const approve = (next: FormulaFit): FormulaFit | undefined => tightened(next, sample, leeway);
    const close = approve(start);
    if (!close) return undefined;
    const simple = snapped(close, sample, { reach: 3, approve });
    const formula = frozen(simple.formula);
    const expression = this.written(formula);
    if (!expression || !this.isMetBy(expression)) return undefined;
    return this.isEarned(formula, expression, close.error) ? expression : undefined;
  }

  /** Whether the rows that a formula explains, and smaller ones do not, pay for its length. */
  private isEarned(formula: Sum, expression: Expression, error: number): boolean {
    const { reading, rows, sample } = this;
    const [size, bits, constants] = [
      sizeOf(formula),
      priceOf(expression, this.task),
      constantsIn(formula).length,
    ];
    if (size <= TUNING.smallSize && constants < rows.length && !reading.rounding) return true;
    const information = informationIn(reading, rows) + rows.length / 2;
    const isSeries = bits > TUNING.longBits && error > 1e-6;
    if (isSeries && (!this.isRounded || bits > information / 2)) return false;
    const outdoes = (rival: Archived): boolean => {
      const left = informationIn(reading, rows, trace(rival.formula, sample).values);
      const own =
        BITS_OF_A_NODE * rival.size + TUNING.bitsOfAConstant * constantsIn(rival.formula).length;
      return !(own + left < bits);
    };
    const rivals = this.archive.front.filter(
      (rival) => rival.size < size - 2 && size > TUNING.smallSize + 2,
    );
    return bits < information && 1.5 * constants < rows.length && rivals.every(outdoes);
  }

  /** The order of its operations can still move a value across a boundary, or make an integer wrap. */
  private isMetBy(expression: Expression): boolean {
    const { values, slack } = this.task.goal;
    const noise = noiseOf(Float64Array.from(values, Number));
    return valuesOf(expression, this.task).every((value, row) => {
      const wanted = values[row] as number;
      const allowed = (slack?.[row] ?? 0) + noise(wanted);
      return Math.abs((value as number) - wanted) <= allowed;
    });
  }

  private written(formula: Sum): Expression | undefined {
    const { goal, language } = this.task;
    const { rounding } = this.reading;

    const isInteger = goal.stack === "INTEGER";
    const staysPositive = this.reading.centres.every((value) => value >= 0);
    // Division of integers truncates, which is flooring unless the quotient is negative.
    const mayBeWhole = isInteger && (!rounding || (rounding === "FLOOR" && staysPositive));
    const whole = mayBeWhole ? spellWhole(formula, this.quantities, language) : undefined;
    const float = whole ? undefined : spell(formula, this.quantities, language);
    if (!float) return whole;
    const rounded = rounding || isInteger ? operate("FLOAT", rounding ?? "ROUND", float) : float;
    const expression = converted(rounded, goal.stack);
    return isSayable(expression, language) ? expression : undefined;
  }
}
