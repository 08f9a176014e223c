// What the worker does for the Fill tab.
import type { Plugin } from "@pushvm/core";
import { fillSheet } from "@pushvm/evolve";
import {
  type EditableCells,
  type Finding,
  isWorkbook,
  readCells,
  readWorkbook,
  TableError,
} from "@pushvm/table";
import { DEFAULT_SEED } from "../setup.ts";
import type { Choices } from "./findings.ts";
import { type Rule, ruleOf } from "./rule.ts";

const SEARCH_SECONDS = 15;
const SHOWN_ROWS = 200;

/** A table's text, and how to read it. */
export interface TableSource {
  readonly text: string;
  readonly options: Choices;
}

export interface Problem {
  readonly problem: Finding;
}

/** The first rows of a sheet, and any other that needs a look. */
export interface Cells {
  readonly names: readonly string[];
  readonly rows: readonly (EditableCells["rows"][number] & { readonly index: number })[];
  readonly total: number;
}

export interface Filling {
  readonly examples: number;
  readonly warnings: readonly Finding[];
  /** Missing if no rule fits the typed answers. */
  readonly filled?: { readonly text: string; readonly rule: Rule; readonly rowToCheck?: number };
}

export interface SheetWork {
  open(bytes: Uint8Array): Promise<(TableSource & { readonly note?: string }) | Problem>;
  cells(text: string, alsoRow?: number): Promise<Cells | Problem>;
  withCell(text: string, row: number, column: number, cell: string): string;
  /** Stops the filling before it. */
  fill(source: TableSource): Promise<Filling | Problem>;
}

/** A refusal as data, since an error loses its members on the way to the page. */
export async function orProblem<Result>(
  work: () => Result | Promise<Result>,
): Promise<Result | Problem> {
  try {
    return await work();
  } catch (thrown) {
    if (!(thrown instanceof TableError)) throw thrown;
    return { problem: { message: thrown.message, alternatives: thrown.alternatives } };
  }
}

function decoded(bytes: Uint8Array): { text: string; note?: string } {
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0] ?? "utf-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    const note =
      "The file is not UTF-8, so it was read as Windows-1252. If its letters look wrong, save it as UTF-8.";
    return { text: new TextDecoder("windows-1252").decode(bytes), note };
  }
}

export function sheetWork(plugins: readonly Plugin[]): SheetWork {
  let stopper: AbortController | undefined;
  return {
    open: (bytes) =>
      orProblem(async () =>
        isWorkbook(bytes)
          ? { text: await readWorkbook(bytes), options: { decimal: "point" as const } }
          : { ...decoded(bytes), options: {} },
      ),
    cells: (text, alsoRow) =>
      orProblem(() => {
        const { names, rows } = readCells(text);
        const shown = rows.flatMap((row, index) =>
          index < SHOWN_ROWS || row.number === alsoRow ? { ...row, index } : [],
        );
        return { names, rows: shown, total: rows.length };
      }),
    withCell: (text, row, column, cell) => readCells(text).withCell(row, column, cell),
    fill({ text: source, options }) {
      stopper?.abort();
      stopper = new AbortController();
      const { signal } = stopper;
      return orProblem(async () => {
        const search = { seed: DEFAULT_SEED, seconds: SEARCH_SECONDS, stopAtBestFit: true, signal };
        const { sheet, evolution, rule, text, warnings } = await fillSheet(source, {
          ...options,
          ...search,
          plugins,
        });
        const examples = sheet.dataset.rows.length;
        if (!rule || text === null) return { examples, warnings };
        const { check } = rule;
        const cautions = check
          ? [`Check or type row ${check.row} next: ${check.rival} fits as well, and differs there.`]
          : evolution.doubts;
        const filled = { text, rule: ruleOf(rule, cautions, plugins), rowToCheck: check?.row };
        return { examples, warnings, filled };
      });
    },
  };
}
