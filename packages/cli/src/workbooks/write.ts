import type { Finding } from "@pushvm/table";
import type { SheetRange, Worksheet } from "@pushvm/table/workbook";
import { writeAtomically } from "../files/write.ts";

/** Makes the formulas of the filled cells, once it is known where the table stands. */
export type Formulas = (range: SheetRange) => Promise<Parameters<Worksheet["write"]>[1]>;

/** Writes a sheet's filled text into a copy of its workbook, in one step. */
export async function writeWorkbook(
  sheet: Worksheet,
  text: string,
  path: string,
  formulas?: Formulas,
): Promise<readonly Finding[]> {
  const { bytes, warnings } = sheet.write(text, await formulas?.(sheet.rangeIn(text)));
  writeAtomically(path, bytes);
  return warnings;
}
