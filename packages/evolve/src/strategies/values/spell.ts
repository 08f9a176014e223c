// Step 3: the cheapest ways through the answers, by written values, whole columns and constants. A value
// is paid for once, however often it is written, so the two ends of a range are cheap.
import type { Task } from "../../data/task.ts";
import { instructionBits } from "../../price/usage.ts";
import { type Answers, constantBits, type Place } from "./answers.ts";
import { formsOf } from "./forms.ts";
import { columnValue } from "./read.ts";
import { BITS, MOST, WORK } from "./tuning.ts";
import { byBits, isGuess, stackOf, type Value } from "./value.ts";
import type { Alike, Stretch, Writers } from "./write.ts";

export interface Written {
  readonly value: Value;
  readonly alike: Alike;
  readonly stretch: Stretch;
  readonly start: Place;
}

/** A constant, a written value, or a column of text as it stands. */
export type Piece = string | Written | Value;

export interface Spelling {
  readonly pieces: readonly Piece[];
  readonly paid: readonly Value[];
  readonly bits: number;
}

function unpaid(value: Value, paid: readonly Value[]): Value[] {
  return paid.includes(value) ? [] : [...value.parts.flatMap((part) => unpaid(part, paid)), value];
}

/** Whether a stretch would show a part that was made up when its value was read. */
export function invents(value: Value, { proposal: { parts = [] } }: Stretch): boolean {
  if (!value.proposal && isGuess(value)) return true;
  return value.madeUp?.some((part) => parts.includes(part)) ?? false;
}

/** The second end of a range is written as the first is. */
function stretchBits({ stretch }: Written, { pieces }: Spelling): number {
  const isRepeated = pieces.some(
    (piece) =>
      typeof piece !== "string" &&
      "stretch" in piece &&
      piece.stretch.proposal === stretch.proposal,
  );
  return stretch.bits - (isRepeated ? stretch.proposal.bits + BITS.symmetry : 0);
}

/** Whether the inputs hold this word or number on every row. */
export function isCopyable(word: string, { inputs, goal }: Task): boolean {
  const holds = (cell: unknown): boolean =>
    String(cell)
      .toLowerCase()
      .match(/\d+|\p{L}+/gu)
      ?.includes(word.toLowerCase()) ?? false;
  return goal.values.every((_, row) => inputs.some(({ values }) => holds(values[row])));
}

/** The cheapest first. None costs more than `limit`. */
export function spell(answers: Answers, writers: Writers, limit: number, task: Task): Spelling[] {
  const { concat } = formsOf(task.language);
  const concatBits = concat ? instructionBits(concat.instruction, task.language) : Infinity;
  const columns = task.inputs
    .filter((input) => stackOf(input) === task.goal.stack && input.values.every(Boolean))
    .map(columnValue);
  const beams = new Map<Place, Spelling[]>([[answers.start, [{ pieces: [], paid: [], bits: 0 }]]]);

  function offer(
    { pieces, paid, bits }: Spelling,
    piece: Piece,
    ownBits: number,
    end: Place,
  ): void {
    task.meter.charge(WORK.step);
    const last = pieces.at(-1);
    const goesOn = typeof piece === "string" && typeof last === "string";
    const value = typeof piece === "string" ? undefined : "stretch" in piece ? piece.value : piece;
    const fresh = value ? unpaid(value, paid) : [];
    const valueBits =
      fresh.reduce((sum, part) => sum + part.ownBits, 0) || (value ? BITS.again : 0);
    const total = bits + ownBits + valueBits + (last === undefined || goesOn ? 0 : concatBits);
    const beam = beams.get(end) ?? [];
    const width = 2 * MOST.rules;
    if (total > limit || total >= (beam[width - 1]?.bits ?? Infinity)) return;
    const all = goesOn ? pieces.with(-1, last + piece) : [...pieces, piece];
    const longer = [...beam, { pieces: all, paid: [...paid, ...fresh], bits: total }].sort(byBits);
    // The many ways to write one value must not crowd out the other values.
    const [, , surplus] =
      end === answers.end
        ? []
        : longer.filter((each) => each.paid.at(-1) === (fresh.at(-1) ?? paid.at(-1)));
    beams.set(end, longer.filter((each) => each !== surplus).slice(0, width));
  }

  function leave(start: Place, beam: readonly Spelling[]): void {
    const constant = answers.constantAt(start);
    if (constant) {
      const bits =
        constantBits(constant.text) + (isCopyable(constant.text, task) ? BITS.copyable : 0);
      for (const spelling of beam) offer(spelling, constant.text, bits, constant.end);
    }
    if (!start.isBetweenWords) return;
    for (const column of columns) {
      const end = answers.after(start, column.values as string[]);
      if (end?.isBetweenWords) for (const spelling of beam) offer(spelling, column, 0, end);
    }
    for (const alike of writers.alikes) {
      if (task.meter.isSpent) return;
      for (const stretch of writers.stretchesOf(alike, start)) {
        for (const value of alike.values) {
          if (invents(value, stretch)) continue;
          const piece = { value, alike, stretch, start };
          for (const spelling of beam)
            offer(spelling, piece, stretchBits(piece, spelling), stretch.end);
        }
      }
    }
  }

  for (let offset = 0; offset < (answers.end.offsets[0] as number); offset++) {
    for (const [place, beam] of [...beams]) if (place.offsets[0] === offset) leave(place, beam);
  }
  return beams.get(answers.end) ?? [];
}
