// Excel itself is not at hand. LibreOffice runs the formulas that every spreadsheet can, and IronCalc
// those that need Excel 365.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { eachJob, plainInputs } from "./jobs.js";
import { letterOf, recalculated } from "./libreoffice.js";

const STRING_OR = (pattern) => new RegExp(`"(?:""|[^"])*"|${pattern.source}`, "gu");
const REFERENCE = STRING_OR(/(\w*)(\[(?:'.|\[(?:'.|[^\]])*\]|[^\]])*\])/);

/** Adds a table to a worksheet, and says where it lies. */
function place(grid, columns, rows) {
  const firstRow = grid.length + 2;
  grid.push(columns.map(({ name }) => name));
  for (const row of rows) grid.push(columns.map(({ name }) => row[name] ?? null));
  const letters = columns.map(({ name }, at) => [name, letterOf(at)]);
  return { sheet: "Sheet1", columns: Object.fromEntries(letters), firstRow, lastRow: grid.length };
}

function placeJob(grid, { model, rows, tables = {} }) {
  const placed = Object.entries(tables).map(([name, table]) => [
    name,
    place(grid, table.columns, table.rows),
  ]);
  return {
    sheet: place(grid, [...plainInputs(model), ...model.outputs], rows),
    tables: Object.fromEntries(placed),
  };
}

/** `formulasOf` gives a job's formulas as functions of a row, once it is told where the job lies. */
function inLibreOffice(jobs, formulasOf) {
  const [grid, named] = [[], []];
  const places = jobs.map((job, at) => {
    const { sheet, tables } = placeJob(grid, job);
    for (const [name, range] of Object.entries({ ...tables, rows: sheet }))
      named.push({ ...range, name: `${name}_${at}_` });
    const { formulas, isArray } = formulasOf(
      job,
      { sheet, tables },
      (name) => `${name || "rows"}_${at}_`,
    );
    const column = plainInputs(job.model).length;
    for (let row = sheet.firstRow; row <= sheet.lastRow; row++) {
      grid[row - 1].splice(
        column,
        formulas.length,
        ...formulas.map((formula) => ({ formula: formula(row), isArray })),
      );
      // As text, a number has all its digits and no format that LibreOffice has guessed for it.
      grid[row - 1].push(
        ...formulas.map((_, at) => ({ formula: `${letterOf(column + at)}${row}&""` })),
      );
    }
    return { ...sheet, column: column + formulas.length, count: formulas.length };
  });
  const texts = jobs.length > 0 ? recalculated(grid, named) : [];
  return places.map(({ firstRow, lastRow, column, count }) =>
    texts.slice(firstRow - 1, lastRow).map((row) => row.slice(column, column + count)),
  );
}

/** `formulasOf` gives a job's formulas as they are typed, with no structured references. */
async function inIronCalc(jobs, formulasOf) {
  const { initSync, Model } = await import("@ironcalc/wasm");
  initSync({
    module: readFileSync(createRequire(import.meta.url).resolve("@ironcalc/wasm/wasm_bg.wasm")),
  });
  return eachJob(jobs, (job) => {
    const [book, grid] = [new Model("book", "en", "UTC", "en"), []];
    const where = placeJob(grid, job);
    const { firstRow, lastRow } = where.sheet;
    const [column, formulas] = [plainInputs(job.model).length, formulasOf(job, where)];
    book.pauseEvaluation();
    for (const [row, cells] of grid.entries()) {
      for (const [at, cell] of cells.entries()) {
        if ((cell ?? "") !== "")
          book.setUserInput(
            0,
            row + 1,
            at + 1,
            typeof cell === "string" ? `'${cell}` : String(cell),
          );
      }
    }
    // A number is read as text, which has all its digits.
    const shown = (at) => column + formulas.length + at + 1;
    const rows = Array.from({ length: lastRow - firstRow + 1 }, (_, at) => firstRow + at);
    for (const row of rows) {
      for (const [at, formula] of formulas.entries()) {
        book.setUserInput(0, row, column + at + 1, `=${formula(row)}`);
        book.setUserInput(0, row, shown(at), `=${letterOf(column + at)}${row}&""`);
      }
    }
    book.resumeEvaluation();
    book.evaluate();
    const results = rows.map((row) =>
      formulas.map((_, at) => book.getFormattedCellValue(0, row, shown(at))),
    );
    book.free();
    return results;
  });
}

async function inBoth(jobs, classic, modern) {
  const [newer, older] = [true, false].map((needs) =>
    jobs.filter(({ code }) => code.needs365 === needs),
  );
  const results = [...inLibreOffice(older, classic), ...(await inIronCalc(newer, modern))];
  return jobs.map((job) => results[[...older, ...newer].indexOf(job)]);
}

/** The formula that `pushvm export` prints, in a table. */
export const excel = {
  title: "Excel",
  hasCells: true,
  write({ model }, { exportOf }, options) {
    const { code, notes } = exportOf(model, { ...options, language: "excel" });
    const formulas = code
      .trimEnd()
      .split("\n")
      .map((line) => line.slice(1));
    return { formulas, needs365: notes.join().includes("365"), isArray: notes.length > 0 };
  },
  run: (jobs) =>
    inBoth(
      jobs,
      ({ code }, _, tableName) => {
        const stored = (text, table, reference) =>
          reference
            ? tableName(table) + reference.replace(/^\[@\[?(.*?)\]?\]$/, "[[#This Row],[$1]]")
            : text;
        const prefixed = (formula) =>
          formula.replace(
            STRING_OR(/\b(?=(?:UNICHAR|UNICODE|ISOWEEKNUM|NUMBERVALUE)\()/),
            (text) => text || "_xlfn.",
          );
        return {
          ...code,
          formulas: code.formulas.map(
            (formula) => () => prefixed(formula.replace(REFERENCE, stored)),
          ),
        };
      },
      ({ code }, { sheet }) =>
        code.formulas.map(
          (formula) => (row) =>
            formula.replace(REFERENCE, (text, _, reference) =>
              reference ? sheet.columns[reference.replace(/^\[@\[?|\]?\]$/g, "")] + row : text,
            ),
        ),
    ),
};

/** The formulas that `pushvm fill --formulas` writes into cells. */
export const workbook = {
  title: "Workbook",
  hasCells: true,
  write(job, { cellFormulasOf }, options) {
    const { formulas, needs365 } = cellFormulasOf(job.model, { ...options, ...placeJob([], job) });
    return { formulas: formulas.map((formula) => formula(2)), needs365 };
  },
  run(jobs, { cellFormulasOf }, options) {
    const written = ({ model }, where) => cellFormulasOf(model, { ...options, ...where });
    return inBoth(jobs, written, (job, where) =>
      written(job, where).formulas.map(
        (formula) => (row) => formula(row).replace(/_xl(?:fn|pm)\./g, ""),
      ),
    );
  },
};
