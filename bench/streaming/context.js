// What context columns cost: `fill` on a long table by each kind of rule, from learning to the last
// row; and the screen, on sheets that need none. Build first.
// Usage: node bench/streaming/context.js [--rows N]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { withContext } from "../../packages/evolve/dist/index.js";
import { readSheet } from "../../packages/table/dist/index.js";
import { text } from "../../packages/text/dist/index.js";
import { temporaryFolder } from "../../scripts/temporary-folder.js";
import { root } from "../../scripts/workspace.js";
import { figure, hardware, median, printTable } from "../report.js";
import { measure, writeRows } from "./measure.js";

const { values } = parseArgs({ options: { rows: { type: "string", default: "1000000" } } });
const [ROWS, KEYS, TYPED] = [Number(values.rows), 100_000, 8];
const SEARCH = ["--seed", "1", "--threads", "1", "--time", "5"];

const folder = temporaryFolder();
const [table, prices, output] = ["table.csv", "prices.csv", "output"].map((name) =>
  join(folder, name),
);
const keyOf = (row) => (row * 7919) % KEYS;
const centsOf = (key) => 100 + ((key * key * 37 + key * 11) % 9901);
const quantityOf = (row) => 1 + ((row * row * 5 + row * 3) % 47);
function sumTo(end) {
  let sum = 0;
  for (let row = 0; row < end; row++) sum += quantityOf(row);
  return sum;
}
const total = sumTo(ROWS);

const RULES = [
  ["A plain rule", (row) => (quantityOf(row) * 2.35).toFixed(2)],
  [
    "A lookup",
    (row) => ((quantityOf(row) * centsOf(keyOf(row))) / 100).toFixed(2),
    "--lookup",
    prices,
  ],
  ["A running total", (row) => String(sumTo(row + 1))],
  ["The rest of the total", (row) => String(total - quantityOf(row))],
];

writeRows(prices, "sku,price\n", (key) => `P-${key},${(centsOf(key) / 100).toFixed(2)}\n`, KEYS);
const runs = RULES.map(([name, answer, ...flags]) => {
  const line = (row, isTyped = row < TYPED) =>
    `P-${keyOf(row)},${quantityOf(row)},${isTyped ? answer(row) : ""}\n`;
  writeRows(table, "sku,qty,result\n", line, ROWS);
  const used = measure(root, ["fill", table, ...flags, ...SEARCH], `${output}-${name}`);
  return { name, ...used, last: line(ROWS - 1, true) };
});
for (const { name, last } of runs)
  if (!readFileSync(`${output}-${name}`, "utf8").endsWith(last))
    throw new Error(`${name} is filled wrongly`);

console.log(`${ROWS.toLocaleString("en-US")} rows; ${hardware}\n`);
printTable(
  ["Rule", "Seconds", "÷ plain", "Peak memory, MB"],
  runs.map(({ name, seconds, megabytes }) => [
    name,
    ...[seconds, seconds / runs[0].seconds, megabytes].map(figure),
  ]),
);

const sheets = join(root, "bench/synthesis/office/sheets");
const plain = readdirSync(sheets).filter((name) => !/^(?:lookup|rows)-/.test(name));
const [offered, shares] = [[], []];
for (const name of plain) {
  const path = join(sheets, name, "sheet.csv");
  const source = readFileSync(path, "utf8");
  const sheet = readSheet(source, { plugins: [text] });
  const start = performance.now();
  const { table: wide } = await withContext(sheet, source, { plugins: [text] });
  const screening = (performance.now() - start) / 1000;
  if (wide !== sheet) offered.push(name);
  const { seconds } = measure(root, ["fill", path, "--exceptions", "5%", ...SEARCH], output);
  shares.push((100 * screening) / seconds);
}
console.log(
  `Of ${plain.length} sheets that need no context, ${offered.length} are offered any. ${offered.join(", ")}`,
);
console.log(
  `The screen is ${figure(median(shares))}% of the command's time at the median, and at most ${figure(Math.max(...shares))}%.`,
);
