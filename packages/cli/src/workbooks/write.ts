import type { Finding } from "@pushvm/table";
import type { SheetRange, Worksheet } from "@pushvm/table/workbook";
import { writeAtomically } from "../files/write.ts";

/** Makes the formulas of the filled cells, once it is known where the table stands. */
export type Formulas = (range: SheetRange) => {
  readonly formulaOf: Parameters<Worksheet["write"]>[1];
  readonly notes: readonly string[];
};

/** Writes a sheet's filled text into a copy of its workbook, in one step. */
export function writeWorkbook(
  sheet: Worksheet,
  text: string,
  path: string,
  formulas?: Formulas,
): Finding[] {
  const { formulaOf, notes = [] } = formulas?.(sheet.rangeIn(text)) ?? {};
  const { bytes, warnings } = sheet.write(text, formulaOf);
  writeAtomically(path, bytes);
  return [...warnings, ...notes.map((message) => ({ message, alternatives: [] }))];
}
