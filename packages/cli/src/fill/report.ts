// What `fill` says on standard error, and prints as JSON.
import type { AnsweredCell } from "@pushvm/table";
import { note, print, write } from "../output.ts";
import { counted, printable } from "../printable.ts";
import type { FillFlags } from "./flags.ts";
import type { Learned } from "./learn.ts";

const MOST_EXCEPTIONS = 20;
const VALUES_AT_ONCE = 2000;

export type Outcome = Pick<Learned, "status" | "formula" | "doubts" | "ask" | "exceptions">;

export function showRule(rule: string): Promise<void> {
  return note(rule.split("\n").map(printable).join("\n"));
}

function exceptionLines({ exceptions }: Outcome): string[] {
  const lines = exceptions
    .slice(0, MOST_EXCEPTIONS)
    .map(
      ({ row, column, actual, expected }) =>
        `  row ${row}: ${column} is ${actual}, and the rule gives ${expected ?? "nothing"}`,
    );
  const more = exceptions.length - lines.length;
  return more > 0 ? [...lines, `  and ${more} more`] : lines;
}

function rowsOf({ exceptions }: Outcome): number {
  return new Set(exceptions.map(({ row }) => row)).size;
}

function noRuleLines(outcome: Outcome, { lookup, rule }: FillFlags, isNumeric: boolean): string[] {
  const { exceptions, ask } = outcome;
  if (exceptions.length > 0) {
    const rows = rowsOf(outcome);
    return [
      `${rule === undefined ? "No rule fits every answer. This one" : "The rule"} fits all but ${counted(rows, "row")}:`,
      ...exceptionLines(outcome),
      `none: nothing is written. Correct ${rows > 1 ? "those rows" : "that row"}, or add --exceptions ${rows} to fill the rest all the same.`,
    ];
  }
  return [
    "No rule fits the answers: not found. What may help:",
    `  Type more answers${ask === null ? "" : `, such as that of row ${ask}`}, or search longer with --time`,
    `  If some answers are mistyped or set by hand, add --exceptions${isNumeric ? "; if they are rough, --tolerance" : ""}`,
    ...(lookup ? [] : ["  If they come from another table, add it with --lookup"]),
    "none: nothing is written.",
  ];
}

/** The last lines, which end with the status. */
export function showStatus(outcome: Outcome, flags: FillFlags, isNumeric = false): Promise<void> {
  const { status, ask, doubts, exceptions } = outcome;
  const [reason, ...others] = doubts;
  const next =
    ask === null ? "" : ` Type the answer of row ${ask} next${flags.ask ? "" : ", or use --ask"}.`;
  const lines =
    status === "none"
      ? noRuleLines(outcome, flags, isNumeric)
      : [
          ...(exceptions.length > 0
            ? [
                `The rule does not give the answers typed in ${counted(rowsOf(outcome), "row")}, which stay:`,
              ]
            : []),
          ...exceptionLines(outcome),
          ...others.map((doubt) => `doubt: ${doubt}`),
          status === "sure" ? "sure" : `unsure: ${reason}${next}`,
        ];
  return note(lines.map(printable).join("\n"));
}

/** Keeps each open cell as its JSON, which takes far less memory than an object. */
export class JsonReport {
  private readonly batches: string[] = [];
  private batch: string[] = [];

  add({ row, column, text }: AnsweredCell): void {
    if (this.batch.push(JSON.stringify({ row, column, value: text })) === VALUES_AT_ONCE)
      this.flush();
  }

  async print({ status, formula, doubts, ask, exceptions }: Outcome): Promise<void> {
    this.flush();
    const head = JSON.stringify({ status, formula, doubts, ask, exceptions });
    await write(process.stdout, `${head.slice(0, -1)},"values":[`);
    for (const [at, batch] of this.batches.entries())
      await write(process.stdout, at > 0 ? `,${batch}` : batch);
    await print("]}");
  }

  private flush(): void {
    if (this.batch.length > 0) this.batches.push(this.batch.join());
    this.batch = [];
  }
}
