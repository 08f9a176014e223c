import { counted } from "../printable.ts";
import type { TableFile } from "../tables/load.ts";

/** Each thread holds all the rows, and a solution must pass every one. */
const MAX_TRAINING_ROWS = 100_000;

export function checkTrainingSize({ name, dataset }: TableFile, advice: string): void {
  if (dataset.rows.length <= MAX_TRAINING_ROWS) return;
  throw new Error(
    `${name}: a search takes at most ${counted(MAX_TRAINING_ROWS, "row")}; train on a few hundred, ${advice}`,
  );
}
