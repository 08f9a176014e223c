// Turns a close fit into an expression that meets the goal on every row, and is too short to do so by chance.
import type { Expression } from "@pushvm/expression";
import type { Task } from "../../data/task.ts";
import type { Archive, Archived } from "../../regression/explore/archive.ts";
import { type FormulaFit, fit } from "../../regression/fit/fit.ts";
import { Sample } from "../../regression/fit/sample.ts";
import { median } from "../../regression/fit/series.ts";
import { recognised } from "../../regression/fit/simple-numbers.ts";
import { snapped } from "../../regression/fit/snap.ts";
import { tightened } from "../../regression/fit/tighten.ts";
import { trace } from "../../regression/fit/trace.ts";
import { constantOf, free, type Sum } from "../../regression/formula/formula.ts";
import { frozen, loosened } from "../../regression/formula/freedom.ts";
import { smallestForm } from "../../regression/formula/rearrange.ts";
import { BITS_OF_A_NODE, constantsIn, sizeOf } from "../../regression/formula/size.ts";
import { converted, type Quantity } from "../../regression/write/quantities.ts";
import { spell, spellWhole } from "../../regression/write/spell.ts";
import { isSayable, operate, valuesOf } from "../../regression/write/syntax.ts";
import { ARITHMETIC_NOISE, informationIn, type Reading } from "./readings.ts";

/** A formula as small as `a * x + b` is believed on one row more than it has constants. */
const SMALL = 7;
const LEEWAY = 1.08;
const LONG = 110;

const BITS_OF_A_CONSTANT = 10;

function bitsOf(formula: Sum): number {
  const digits = constantsIn(formula).map((part) => recognised(constantOf(part)).bits);
  return digits.reduce((a, b) => a + b, BITS_OF_A_NODE * sizeOf(formula));
}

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

  /** Exact ties leave the right constants no room at all, so only a fit with leeway finds them. */
  finish(rough: Sum): Expression | undefined {
    const start = this.reading.rounding ? loosened([...rough, free(0, [])]) : smallestForm(rough);
    const close = fit(start, this.sample, 30);
    return (this.isRounded ? this.within(close, LEEWAY) : undefined) ?? this.within(close, 1);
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
    return this.isEarned(formula, close.error) ? expression : undefined;
  }

  /** Whether the rows that a formula explains, and smaller ones do not, pay for its length. */
  private isEarned(formula: Sum, error: number): boolean {
    const { reading, rows, sample } = this;
    const [size, bits, constants] = [sizeOf(formula), bitsOf(formula), constantsIn(formula).length];
    if (size <= SMALL && constants < rows.length && !reading.rounding) return true;
    const information = informationIn(reading, rows) + rows.length / 2;
    // A series can come close to any smooth column, but then it needs the slack that it is given.
    const isSeries = bits > LONG && error > 1e-6;
    if (isSeries && (!this.isRounded || bits > information / 2)) return false;
    const outdoes = (rival: Archived): boolean => {
      const left = informationIn(reading, rows, trace(rival.formula, sample).values);
      const own =
        BITS_OF_A_NODE * rival.size + BITS_OF_A_CONSTANT * constantsIn(rival.formula).length;
      return !(own + left < bits);
    };
    const rivals = this.archive.front.filter((rival) => rival.size < size - 2 && size > SMALL + 2);
    return bits < information && 1.5 * constants < rows.length && rivals.every(outdoes);
  }

  /** The order of its operations can still move a value across a boundary, or make an integer wrap. */
  private isMetBy(expression: Expression): boolean {
    const { values, slack } = this.task.goal;
    return valuesOf(expression, this.task).every((value, row) => {
      const wanted = values[row] as number;
      const allowed = (slack?.[row] ?? 0) + ARITHMETIC_NOISE * Math.abs(wanted);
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
