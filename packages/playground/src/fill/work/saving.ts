import type { Plugin } from "@pushvm/core";
import { openWorkbook } from "@pushvm/table/workbook";
import { filledColumn } from "../sheet/answers.ts";
import type { Sheet } from "../sheet/sheet.ts";
import { type Book, textWith } from "./book.ts";
import { type Encoding, encode } from "./encoding.ts";
import { formulasFor, type Surroundings } from "./formulas.ts";
import type { Lesson } from "./learner.ts";

export interface Saved {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly notes: readonly string[];
}

/** One table of the file, with all that was learned of it. */
export interface Finished {
  readonly book: Book;
  readonly sheet: Sheet;
  readonly lessons: readonly Lesson[];
}

const AS_UTF8 = "The file's own encoding lacks some of the new letters, so it was saved as UTF-8.";

/** The file with its typed and filled cells. Only a workbook has several tables, or formulas. */
export function saved(
  name: string,
  tables: readonly Finished[],
  hasFormulas: boolean,
  plugins: readonly Plugin[],
): Saved {
  const first = tables[0] as Finished;
  const { origin } = first.book;
  if ("encoding" in origin)
    return { name: filledName(name), ...encoded(filledText(first), origin.encoding) };
  const plain = written(origin.bytes, tables);
  if (!hasFormulas) return { name: filledName(name), ...plain };
  const workbook = openWorkbook(plain.bytes);
  return { name: filledName(name), ...written(origin.bytes, tables, { workbook, plugins }) };
}

/** Each worksheet is written into what the last one left. */
function written(
  original: Uint8Array,
  tables: readonly Finished[],
  forFormulas?: Omit<Surroundings, "range">,
): Omit<Saved, "name"> {
  let bytes = original;
  const notes: string[] = [];
  for (const table of tables) {
    const worksheet = openWorkbook(bytes).read(table.book.opened.worksheet, { gaps: true });
    const text = filledText(table);
    const formulas =
      forFormulas &&
      formulasFor(table.sheet, table.lessons, { ...forFormulas, range: worksheet.rangeIn(text) });
    const result = worksheet.write(text, formulas?.formulaOf);
    bytes = result.bytes;
    notes.push(...(formulas?.notes ?? []), ...result.warnings.map(({ message }) => message));
  }
  return { bytes, notes };
}

function filledText({ book, sheet, lessons }: Finished): string {
  const answers = new Map(lessons.map((lesson) => [lesson.answers.column, lesson.answers]));
  const columns = sheet.names.map((_, column) => filledColumn(sheet, column, answers.get(column)));
  return textWith(book, sheet.names, columns);
}

function encoded(text: string, encoding: Encoding): Omit<Saved, "name"> {
  const bytes = encode(text, encoding);
  if (bytes) return { bytes, notes: [] };
  // Without the mark, Excel would take it for the old code page.
  return { ...encoded(text, { name: "utf-8", hasByteOrderMark: true }), notes: [AS_UTF8] };
}

function filledName(name: string): string {
  return name.replace(/(-filled)?(\.\w+)?$/, "-filled$2");
}
