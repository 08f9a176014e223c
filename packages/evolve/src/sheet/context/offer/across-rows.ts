import type { Field } from "../../../data/dataset.ts";
import { isNumeric } from "../../../data/dataset.ts";
import { isEmpty, looseKey } from "../compute/keys.ts";
import type { Candidate, Rows } from "../read/valued.ts";

/** How surprising each kind is in a sheet, in bits. Naming one of several columns comes on top. */
const BITS = {
  lastFilled: 1,
  rowNumber: 3,
  runningCount: 2,
  previous: 3,
  runningSum: 3,
  count: 3,
  total: 3,
  rank: 3,
  average: 3.5,
  largest: 5,
  smallest: 6,
  group: 1,
  start: 1,
} as const;

/** Of a wide sheet, the last columns: a result usually stands beside what it is made from. */
const MOST = { amounts: 10, groups: 6 };
/** Of a step, which allows for thirds that are rounded. */
const AXIS_WOBBLE = 0.02;
const OVER_AMOUNTS = ["runningSum", "total", "average", "largest", "smallest", "rank"] as const;

/** A column can name groups if some of its values recur, and they are no measurements. */
function groupsOf({ inputs, cells }: Rows): Field[] {
  return inputs.filter(({ stack }, place) => {
    const values = cells.map((row) => row[place]).filter((value) => !isEmpty(value));
    const { size } = new Set(values.map(looseKey));
    const isLabel = stack !== "FLOAT" || values.every(Number.isInteger);
    return isLabel && size > 1 && size < values.length;
  });
}

/** Whether a column goes up or down in equal steps, as an index or a time does. */
function isAxis(field: Field, { inputs, cells }: Rows): boolean {
  const values = cells.map((row) => row[inputs.indexOf(field)] as number);
  const [first = 0, second = 0] = values;
  const step = second - first;
  return (
    values.length > 3 &&
    step !== 0 &&
    values.every((value, at) => Math.abs((value - first) / step - at) < AXIS_WOBBLE)
  );
}

/** Every context column that other rows can give this sheet. */
export function candidatesAcrossRows(rows: Rows): Candidate[] {
  const { inputs, outputs, cells } = rows;
  const numeric = inputs.filter(({ stack }) => isNumeric(stack));
  const amounts = numeric.filter((field) => !isAxis(field, rows)).slice(-MOST.amounts);
  // Along an axis alone, a plain formula can say whatever the row above can.
  const series = numeric.length > 0 && amounts.length === 0 ? [] : outputs;
  const isNumbered = amounts.length === numeric.length || !isNumeric(outputs[0]?.stack);
  const groups = groupsOf(rows).slice(-MOST.groups);
  const others = [
    ...inputs.filter(({ stack }) => !isNumeric(stack)).slice(-MOST.groups),
    ...series,
  ];
  const gapped = inputs.filter((_, place) => cells.some((row) => isEmpty(row[place])));
  const naming = Math.log2(Math.max(1, amounts.length));

  return [undefined, ...groups].flatMap((group): Candidate[] => {
    const by = group && { by: group.name };
    const grouping = group ? BITS.group + Math.log2(groups.length) : 0;
    const besides = (fields: readonly Field[]): Field[] => fields.filter((each) => each !== group);
    const counts = (group ? (["runningCount", "count"] as const) : (["rowNumber"] as const)).map(
      (kind) => ({ context: { kind, ...by }, stack: "INTEGER", bits: BITS[kind] + grouping }),
    );
    const over = (
      kind: (typeof OVER_AMOUNTS)[number] | "previous" | "lastFilled",
      { name, stack }: Field,
    ): Candidate => ({
      context: { kind, of: name, ...by },
      stack: kind === "rank" ? "INTEGER" : kind === "average" ? "FLOAT" : stack,
      bits: BITS[kind] + grouping + naming,
    });
    const fromZero = (field: Field): Candidate => ({
      context: { kind: "previous", of: field.name, ...by, start: 0 },
      stack: field.stack,
      bits: over("previous", field).bits + BITS.start,
    });
    return [
      ...(group || isNumbered ? counts : []),
      ...besides(gapped).map((field) => over("lastFilled", field)),
      ...besides(amounts).flatMap((field) => OVER_AMOUNTS.map((kind) => over(kind, field))),
      ...besides([...amounts, ...others]).map((field) => over("previous", field)),
      ...besides([...amounts, ...series.filter(({ stack }) => isNumeric(stack))]).map(fromZero),
    ];
  });
}
