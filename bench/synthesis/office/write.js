// Writes the generated sheets for run.js, in FOLDER/tuning and FOLDER/held-out.
//
//   node bench/synthesis/office/write.js FOLDER [SEED]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { failUsage } from "../../report.js";
import { createDraw, times } from "../draw.js";
import { CLUTTER, LEDGER } from "./columns.js";
import { HELD_OUT } from "./held-out.js";
import { fixed } from "./rules.js";
import { TUNING } from "./tuning.js";

const OPEN_ROWS = 40;
const [root, seed = "1"] = process.argv.slice(2);
if (!root) failUsage("Name a folder to write to");

const isNumber = (cell) => cell !== "" && !Number.isNaN(Number(cell));

/** Another number, another of the column's labels, or text that lacks a letter. */
function spoil(answer, answers, draw) {
  if (isNumber(answer)) {
    const changed = Number(answer) * draw.float(1.1, 1.4) + draw.integer(2, 9);
    return fixed(changed, answer.split(".")[1]?.length ?? 0);
  }
  const others = answers.filter((each) => each !== answer);
  const isLabel = 2 * new Set(answers).size < answers.length && new Set(answers).size < 6;
  return isLabel ? draw.pick(others) : answer.slice(0, 1) + answer.slice(2);
}

function write({ name, typed, columns, rule, spoiled }, folder) {
  const draw = createDraw(`${name} ${seed}`);
  const headings = Object.keys(columns);
  const rows = times(typed + OPEN_ROWS, (row) => headings.map((each) => columns[each](draw, row)));
  const read = (cell, at) => [headings[at], isNumber(cell) ? Number(cell) : cell];
  const answers = rows.map((cells) => String(rule(Object.fromEntries(cells.map(read)))));
  for (const row of spoiled) answers[row] = spoil(answers[row], answers, draw);
  const csv = (count) =>
    [
      [...headings, "answer"],
      ...rows.map((cells, row) => [...cells, row < count ? answers[row] : ""]),
    ]
      .map((cells) => `${cells.join(",")}\n`)
      .join("");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "sheet.csv"), csv(typed));
  writeFileSync(join(folder, "answer.csv"), csv(rows.length));
  if (spoiled.length > 0)
    writeFileSync(join(folder, "overrides.txt"), spoiled.map((row) => `${row + 2}\n`).join(""));
}

/** `spoiled` are the typed rows whose answers do not follow the rule. */
function sheetsOf({ small, mistyped, long, wide }) {
  const typedBy =
    (spoiled) =>
    ([name, typed, columns, rule]) => ({ name, typed, columns, rule, spoiled });
  const cluttered = long.map(([name, own, rule]) => [name, 150, { ...CLUTTER, ...own }, rule]);
  const overridden = cluttered.map(([name, ...rest]) => [
    name.replace("long", "overridden"),
    ...rest,
  ]);
  return [
    ...[...small, ...cluttered, ...wide.map(([name, rule]) => [name, 60, LEDGER, rule])].map(
      typedBy([]),
    ),
    ...mistyped.map(typedBy([3])),
    ...overridden.map(typedBy([7, 31, 64, 118])),
  ];
}

for (const [folder, sheets] of Object.entries({ tuning: TUNING, "held-out": HELD_OUT })) {
  for (const sheet of sheetsOf(sheets)) write(sheet, join(root, folder, sheet.name));
}
