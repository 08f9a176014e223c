// A total may be all that the wanted column depends on, if the two rise and fall together. That holds
// whatever is done to it afterwards: a root, a rate, a rounding or a threshold.
import type { Goal } from "../../data/task.ts";
import { meetsRow, upTo } from "../../data/values.ts";

/** On fewer rows than this, too many columns are in the same order by chance. */
const FEWEST_ROWS = 8;

/** Gives the number of rows that agreed, from the first. It asks for no more of them than it needs. */
export type Agreement = (totalOn: (row: number) => number) => number;

export function agreementWith(goal: Goal): Agreement {
  const wanted = goal.values.map(Number);
  if (wanted.length < FEWEST_ROWS) {
    return (totalOn) => {
      let row = 0;
      while (row < wanted.length && meetsRow(goal, row, totalOn(row))) row++;
      return row;
    };
  }
  const rows = upTo(wanted.length).sort((a, b) => (wanted[b] as number) - (wanted[a] as number));
  const isNewAnswer = rows.map((row, at) => wanted[row] !== wanted[rows[at - 1] as number]);
  return (totalOn) => {
    // The extremes of the totals on the rows of greater answers, and with the present answer's too.
    let [least, most, leastSoFar, mostSoFar] = [Infinity, -Infinity, Infinity, -Infinity];
    let [mayRise, mayFall] = [true, true];
    for (let at = 0; at < rows.length; at++) {
      if (isNewAnswer[at]) {
        least = leastSoFar;
        most = mostSoFar;
      }
      const total = totalOn(rows[at] as number);
      mayRise &&= total < least;
      mayFall &&= total > most;
      if (!mayRise && !mayFall) return at;
      leastSoFar = Math.min(leastSoFar, total);
      mostSoFar = Math.max(mostSoFar, total);
    }
    return rows.length;
  };
}
