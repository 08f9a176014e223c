import { type Example, isNumeric, thinned } from "./dataset.ts";
import { applyModel, type Model, type ScoreOptions } from "./model.ts";

const MAX_POINTS = 600;
const CURVE_POINTS = 120;
/** Positive values that span this ratio get a logarithmic axis. */
const WIDE_RATIO = 1000;

/** Across and up, each from 0 to 1. */
type Point = readonly [number, number];

interface Axis {
  readonly label: string;
  /** The values at its start, its middle and its end. */
  readonly ticks: readonly [number, number, number];
}

/** A scatter plot, ready to draw. */
export interface Plot {
  readonly title: string;
  readonly x: Axis;
  readonly y: Axis;
  /** Of a large table, an even sample. */
  readonly points: readonly Point[];
  /** Where the points would lie if the model were exact. */
  readonly line: readonly Point[];
}

function scaleOf(label: string, values: readonly number[]) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const isLog = least > 0 && most / least > WIDE_RATIO;
  const [there, back] = isLog ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = [there(least), there(most)];
  const axis: Axis = {
    label: isLog ? `${label} (log scale)` : label,
    ticks: [least, back(low / 2 + high / 2), most],
  };
  const place = (value: number): number => (high > low ? (there(value) - low) / (high - low) : 0.5);
  return { axis, place, at: (share: number): number => back(low + share * (high - low)) };
}

function plotOf(title: string, labels: [string, string], points: Point[], line: Point[]): Plot {
  const all = [...points, ...line];
  const x = scaleOf(
    labels[0],
    all.map(([across]) => across),
  );
  const y = scaleOf(
    labels[1],
    all.map(([, up]) => up),
  );
  const placed = ([across, up]: Point): Point => [x.place(across), y.place(up)];
  return { title, x: x.axis, y: y.axis, points: points.map(placed), line: line.map(placed) };
}

/** The input that a program reads, if it reads just one, and that is a number. */
function soleInput({ program, inputs }: Model): number | undefined {
  const words = new Set(program.split(/[\s()]+/));
  const read = [...inputs.keys()].filter((at) => words.has(inputs[at]?.binding ?? ""));
  return read.length === 1 && isNumeric(inputs[read[0] as number]?.stack) ? read[0] : undefined;
}

/**
 * Two plots for each numeric output: the data with the model's curve, or predicted against actual if
 * it reads several inputs; and the residuals.
 */
export function plotFit(
  model: Model,
  examples: readonly Example[],
  options: Pick<ScoreOptions, "plugins"> = {},
): Plot[] {
  const rows = thinned(examples, MAX_POINTS);
  const answers = applyModel(
    model,
    rows.map(({ inputs }) => inputs),
    options,
  );
  const input = soleInput(model);
  return model.outputs.flatMap((field, output) => {
    const { name } = field;
    const known = rows.flatMap(({ inputs, outputs }, row) => {
      const [actual, predicted] = [outputs[output] as number, answers[row]?.[output]];
      if (!isNumeric(field.stack) || typeof predicted !== "number") return [];
      return { actual, predicted, x: input === undefined ? predicted : (inputs[input] as number) };
    });
    if (known.length === 0) return [];
    const xs = known.map(({ x }) => x);
    const ends = [Math.min(...xs), Math.max(...xs)];
    const across =
      input === undefined ? `predicted ${name}` : (model.inputs[input]?.name as string);

    const curve = (column: number): Point[] => {
      const { at } = scaleOf(across, xs);
      const round = model.inputs[column]?.stack === "INTEGER" ? Math.round : Number;
      const grid = Array.from({ length: CURVE_POINTS + 1 }, (_, step) =>
        round(at(step / CURVE_POINTS)),
      );
      const inputs = grid.map((x) => (rows[0] as Example).inputs.with(column, x));
      return applyModel(model, inputs, options).flatMap((given, step): Point[] =>
        typeof given[output] === "number" ? [[grid[step] as number, given[output]]] : [],
      );
    };
    return [
      plotOf(
        input === undefined ? `Actual against predicted ${name}` : `${name} and the fitted curve`,
        [across, name],
        known.map(({ x, actual }) => [x, actual]),
        input === undefined ? ends.map((end) => [end, end]) : curve(input),
      ),
      plotOf(
        `Residuals of ${name}`,
        [across, "actual − predicted"],
        known.map(({ x, actual, predicted }) => [x, actual - predicted]),
        ends.map((end) => [end, 0]),
      ),
    ];
  });
}
