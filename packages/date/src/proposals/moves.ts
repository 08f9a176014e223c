// What people do to a date with a constant. Other constants for the last move are fitted to the answers.
import type { Move } from "@pushvm/core";
import { hour, minute } from "../plain/parts.ts";

/** One move for each constant, the likeliest first. */
function each(
  operation: string,
  constants: readonly number[],
  next?: (n: number) => Move[],
): Move[] {
  return constants.map((constant, rank) => ({
    instruction: `DATE.${operation}`,
    args: [constant],
    bits: Math.log2(1 + rank),
    next: next?.(constant),
  }));
}

function plain(operation: string, next?: readonly Move[]): Move {
  return { instruction: `DATE.${operation}`, args: [], bits: 0, next };
}

const costing = (bits: number, moves: readonly Move[]): Move[] =>
  moves.map((move) => ({ ...move, bits: move.bits + bits }));

const STEPS = [60, 30, 15, 10, 5, 120, 20, 180, 240, 360, 1, 6, 45, 90, 480, 720];
const HOURS = [1, 2, 3, 5, 8, 4, 6, 7, 9, 10, 12, 11].flatMap((hours) => [hours, -hours]).slice(1);

/** The other end of a slot is a step away. Half and quarter hours may be added to any. */
function aroundSlot(step: number, ends: readonly number[]): Move[] {
  const others = step < 15 || step > 60 ? [] : [30, 60, 15, -30, -15, -60];
  return [...costing(-2, each("ADDMINUTES", ends)), ...costing(4, each("ADDMINUTES", others))];
}

/** A duration is a serial number, as in a spreadsheet: its minutes, seconds or hours over those of a day. */
function perDay(instruction: string, next?: readonly Move[]): Move[] {
  return [1440, 86_400, 24].map((units) => ({ instruction, args: [units], bits: -2, next }));
}

/** Its hours go on past 24. The division leads nowhere else, so the second step is no surprise. */
const DIVISIONS = perDay("FLOAT./", [
  { ...plain("FROMSERIAL"), bits: -3, parts: ["year", "month", "day", "clock"] },
]);

export const TO_DURATION: readonly Move[] = [
  ...DIVISIONS,
  // From one time of day to another, which may be on the next day.
  ...DIVISIONS.map((next) => ({ ...next, instruction: "FLOAT.%", bits: -2, next: [next] })),
  ...costing(2, [plain("FROMSERIAL")]),
];

const rolledBack = each("ADDDAYS", [1], () => each("ADDWORKDAYS", [-1]));

const MOVES: readonly Move[] = [
  ...costing(2, [
    ...each("ADDDAYS", [1, -1, 7, 30, 14, -7, 2], (days) =>
      Math.abs(days) === 1 ? each("ADDWORKDAYS", [-days]) : [],
    ),
    ...each("ADDMONTHS", [1, 3, 6, -1, -3, 9, -6, 2, -9, -2], () => [
      ...["ENDOFMONTH", "STARTOFMONTH", "QUARTER", "YEAR", "MONTH"].map((name) => plain(name)),
      ...each("ADDDAYS", [-1]),
    ]),
    ...each("ADDYEARS", [1, -1, 2, 3, 5, 10], () => each("ADDDAYS", [-1])),
    ...each("ADDWORKDAYS", [1, 2, 3, 5, 10, -1]),
    ...each("ADDHOURS", HOURS),
    ...each("ADDMINUTES", [30, 15, -30, -15, 45, 90]),
  ]),
  plain("ENDOFMONTH", rolledBack),
  ...each("STARTOFWEEK", [1, 7], () => costing(-2, each("ADDDAYS", [6, 4, 7]))),
  ...each("ENDOFWEEK", [1, 7, 6]),
  ...each("FLOORTIME", STEPS, (step) => [
    ...aroundSlot(step, [step, step - 1]),
    ...costing(-2, each("ADDSECONDS", [60 * step - 1])),
  ]),
  ...costing(
    1,
    each("CEILTIME", STEPS, (step) => aroundSlot(step, [-step, 1 - step])),
  ),
  ...costing(
    0.5,
    each("ROUNDTIME", STEPS, (step) => costing(1, aroundSlot(step, [step, -step]))),
  ),
  ...each("ADDHOURS", [1]),
  plain("SERIAL", perDay("FLOAT.*")),
];

/** Slots that do not start at a multiple of their length, such as 7:15 to 7:45. */
function offsetSlots(seen: readonly (readonly string[])[]): Move[] {
  const minutes = seen.map(([date = ""]) => 60 * hour(date) + minute(date));
  const [start = 0] = minutes;
  const lengths = new Set(minutes.map((end) => (end - start + 1440) % 1440));
  return [...lengths].flatMap((length) => {
    const step = STEPS.find((each) => each === length || each === length + 1) ?? 1;
    const offset = start % step;
    const back = costing(
      -3,
      each("ADDMINUTES", [offset], () => aroundSlot(0, [length])),
    );
    const slot = each("FLOORTIME", [step], () => back);
    return offset === 0
      ? []
      : costing(
          2,
          each("ADDMINUTES", [-offset], () => slot),
        );
  });
}

export function dateMoves(seen: readonly (readonly string[])[]): Move[] {
  return [...MOVES, ...offsetSlots(seen)];
}
