import { createRandom } from "@pushvm/core";
import type { Dataset, Example } from "../../data/dataset.ts";

export const SAMPLE_ROWS = 200;
/** Of a larger table, the sample is picked from this many rows. */
const DRAWN_ROWS = 2000;

function shuffled(count: number, seed: string): number[] {
  const random = createRandom(seed);
  const rows = [...Array(count).keys()];
  const drawn = Math.min(count, DRAWN_ROWS);
  for (let at = 0; at < drawn; at++) {
    const other = at + random.below(count - at);
    [rows[at], rows[other]] = [rows[other] as number, rows[at] as number];
  }
  return rows.slice(0, drawn);
}

/**
 * The rows that a strategy works on, in an order that makes any beginning of them varied: the hard rows,
 * and then the others, whose answers take turns. Rows with the same inputs count once.
 */
export function sampleOf(
  { rows }: Dataset,
  output: number,
  seed: string,
  hardRows: readonly number[],
): number[] {
  const seen = new Set<string>();
  const isNew = (row: number): boolean =>
    seen.size < seen.add(JSON.stringify((rows[row] as Example).inputs)).size;
  const hard = hardRows.filter(isNew);
  const counts = new Map<string, number>();
  const others = shuffled(rows.length, seed)
    .filter(isNew)
    .map((row) => {
      const answer = JSON.stringify((rows[row] as Example).outputs[output]);
      const turn = counts.get(answer) ?? 0;
      counts.set(answer, turn + 1);
      return { row, answer, turn };
    });
  // Half the weight goes by an answer's share, or one that most rows have would hardly be seen.
  const place = ({ answer, turn }: (typeof others)[number]): number =>
    (turn + 0.5) / ((counts.get(answer) as number) + others.length / counts.size);
  const ordered = others.sort((a, b) => place(a) - place(b)).map(({ row }) => row);
  return [...hard, ...ordered].slice(0, SAMPLE_ROWS);
}
