import { cpus } from "node:os";

export const hardware = `${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}`;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Three significant digits. */
export function figure(value) {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 3 });
}

export function printTable(header, rows) {
  for (const row of [header, header.map(() => "---"), ...rows])
    console.log(`| ${row.join(" | ")} |`);
  console.log();
}

export function failUsage(message) {
  console.error(message);
  process.exit(2);
}
