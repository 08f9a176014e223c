// Tasks as sheets whose answers are all known, of which any may be typed.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { readCells } from "../../../packages/table/dist/index.js";

/** How many answers are typed before the first question, and at most. */
export const [FIRST, MOST] = [2, 10];

const quoted = (cell) => `"${String(cell).replaceAll('"', '""')}"`;

function rowsIn(folder) {
  const read = (file) => existsSync(join(folder, file)) && readFileSync(join(folder, file), "utf8");
  if (read("answer.csv")) {
    const { names, rows } = readCells(read("answer.csv"));
    const lookup = read("lookup.csv");
    const overrides = read("overrides.txt");
    return {
      names,
      rows: rows.map(({ cells }) => cells),
      options: {
        lookups: lookup ? [{ name: "lookup", text: lookup }] : [],
        ...(overrides && { exceptions: "5%" }),
      },
      overridden: overrides ? overrides.trim().split(/\s+/).map(Number) : [],
    };
  }
  if (!read("train.jsonl")) return undefined;
  const lines = `${read("train.jsonl")}\n${read("test.jsonl")}`.split("\n").filter(Boolean);
  const records = lines.map((line) => JSON.parse(line));
  const names = Object.keys(records[0]);
  const texts = names.filter((name) => typeof records[0][name] === "string");
  return {
    names,
    rows: records.map((record) => names.map((name) => String(record[name]))),
    options: { types: Object.fromEntries(texts.map((name) => [name, "string"])) },
  };
}

/** Each folder with an answer.csv, or with a train.jsonl and a test.jsonl. Rows are numbered from 2. */
export function sheetsIn(suite) {
  return readdirSync(suite).flatMap((name) => {
    const task = rowsIn(join(suite, name));
    if (!task) return [];
    const { names, rows, options = {}, overridden = [] } = task;
    const answerOf = (row) => rows[row - 2].at(-1);
    return {
      suite: basename(suite),
      name,
      numbers: rows.map((_, at) => at + 2),
      options: { ...options, outputs: [names.at(-1)] },
      textWith(typed) {
        const lines = rows.map((cells, at) =>
          typed.includes(at + 2) ? cells : cells.with(-1, ""),
        );
        return [names, ...lines].map((cells) => `${cells.map(quoted).join(",")}\n`).join("");
      },
      /** No rule can give a cell that was set by hand. */
      isRight: (values) =>
        values.every(
          ({ row, value }) => (value ?? "") === answerOf(row) || overridden.includes(row),
        ),
    };
  });
}
