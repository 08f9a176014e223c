import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** The folders with a train.jsonl and a test.jsonl in a suite's folder, by name. */
export function tasksIn(folder) {
  return readdirSync(folder)
    .sort()
    .map((name) => ({
      suite: basename(folder),
      name,
      train: join(folder, name, "train.jsonl"),
      test: join(folder, name, "test.jsonl"),
    }))
    .filter(({ train, test }) => existsSync(train) && existsSync(test));
}

/** Each task's earlier result, from a CSV file whose first two columns are those. */
export function readBaseline(file) {
  const lines = readFileSync(file, "utf8").trim().split(/\r?\n/).slice(1);
  return new Map(lines.map((line) => line.split(",", 2)));
}
