// Which of many columns a formula is likely to read. The explorer's work grows with their square.
import type { Meter } from "../../data/meter.ts";
import { Sample } from "../fit/sample.ts";
import { logsOf, picked, type Series, spreadRows } from "../series.ts";
import { TUNING } from "../tuning.ts";
import type { Quantity } from "../write/quantities.ts";
import { Pursuit } from "./pursuit.ts";

const MOST_ROWS = 200;

/** Columns that explain the target together, as a sum and as a product, and then those that do alone. */
export function mostTelling(
  columns: readonly Series[],
  target: Series,
  count: number,
  meter: Meter,
): number[] {
  if (columns.length <= count) return [...columns.keys()];
  const rows = spreadRows(target.length, MOST_ROWS);
  const ones = new Float64Array(rows.length).fill(1);
  const sample = new Sample([], picked(target, rows), ones, meter, 0);
  const pursuitOf = (view: (values: Series) => Series): Pursuit => {
    const [wanted, ...all] = [target, ...columns].map((values) => view(picked(values, rows)));
    return Pursuit.of(sample, all, ones, wanted as Series, [ones]);
  };
  const together = (start: Pursuit, most: number): readonly number[] => {
    let pursuit = start;
    for (let step = 0; step < Math.min(most, rows.length / 2); step++) {
      const [next] = pursuit.best(1);
      if (next) pursuit = pursuit.with(next.index);
    }
    return pursuit.chosen;
  };
  const [plain, inLogs] = [
    pursuitOf((values) => values),
    pursuitOf((values) => logsOf(values, values)),
  ];
  const alone = plain.best(count).map(({ index }) => index);
  return [
    ...new Set([...together(plain, count / 2), ...together(inLogs, count / 4), ...alone]),
  ].slice(0, count);
}

/** In their order, and with all of a category's tests or none. */
export function relevant(
  quantities: readonly Quantity[],
  target: Series,
  meter: Meter,
): Quantity[] {
  const columns = quantities.map(({ values }) => values);
  const kept = new Set(
    mostTelling(columns, target, TUNING.mostInputs, meter).map((at) => {
      const quantity = quantities[at] as Quantity;
      return quantity.category ?? quantity;
    }),
  );
  return quantities.filter((quantity) => kept.has(quantity.category ?? quantity));
}
