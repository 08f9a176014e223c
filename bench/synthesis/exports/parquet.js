// A rule as SQL on a Parquet file in DuckDB, beside `pushvm apply` on the same rows as CSV. Both have one
// thread, read a file and write one. Build first.
//
//   node bench/synthesis/exports/parquet.js [--rows 1000000]
import { execFileSync } from "node:child_process";
import { mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { failUsage, hardware, printTable } from "../../report.js";
import { MAIN } from "../cli.js";
import { openDuckDb } from "./engines/sql.js";

const { values: flags } = parseArgs({ options: { rows: { type: "string", default: "1000000" } } });
const rows = Number(flags.rows);
if (!(Number.isInteger(rows) && rows > 0)) failUsage("--rows takes a positive whole number");

const RULES = ["out = roundTo(1.19 * qty * price, 0.01)", 'out = upper(after(email, "@"))'];

const folder = mkdtempSync(join(tmpdir(), "pushvm-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
const file = (name) => join(folder, name);
const pushvm = (...args) =>
  execFileSync(process.execPath, [MAIN, ...args], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
  });

async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

const database = await openDuckDb();
await database.execute(`
  CREATE TABLE orders AS
    SELECT i AS id, 1 + i % 12 AS qty, (99 + i * 7919 % 50000) / 100 AS price, 'user' || i || '@shop' || i % 97 || '.example' AS email
    FROM range(${rows}) AS rows(i);
  COPY orders TO '${file("orders.parquet")}';
  COPY orders TO '${file("orders.csv")}';`);
writeFileSync(
  file("sample.csv"),
  "id,qty,price,email,out\n1,2,3.25,a@b.example,\n2,5,1.99,c@d.example,\n",
);

const lines = [];
for (const rule of RULES) {
  pushvm("fill", file("sample.csv"), "--rule", rule, "--save", file("model.json"));
  const query = pushvm(
    "export",
    file("model.json"),
    "--language",
    "sql",
    "--from",
    file("orders.parquet"),
  ).replace(/;\s*$/, "");
  const applying = await secondsOf(() =>
    execFileSync(process.execPath, [MAIN, "apply", file("model.json"), file("orders.csv")], {
      stdio: ["ignore", openSync(file("applied.csv"), "w"), "inherit"],
    }),
  );
  const querying = await secondsOf(() =>
    database.execute(`COPY (${query}) TO '${file("result.parquet")}'`),
  );
  const [[same]] = await database.select(
    `SELECT count(*) FROM '${file("applied.csv")}' AS a JOIN '${file("result.parquet")}' AS b USING (id) WHERE a.out = b.out`,
  );
  const rate = (seconds) => Math.round(rows / seconds / 1000) * 1000;
  lines.push([
    `\`${rule.slice("out = ".length)}\``,
    rate(applying),
    rate(querying),
    `${(applying / querying).toFixed(1)}×`,
    rows - Number(same),
  ]);
  if (Number(same) !== rows) process.exitCode = 1;
}
database.close();
console.log(`${rows} rows; ${hardware}\n`);
printTable(
  ["Rule", "`apply`, rows a second", "DuckDB, rows a second", "Ratio", "Rows that differ"],
  lines,
);
