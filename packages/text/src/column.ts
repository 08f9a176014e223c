import type { Column } from "@pushvm/core";
import { editDistance } from "./edit-distance.ts";
import { textFrom } from "./text.ts";

export const stringColumn: Column<string> = {
  read: (cell) => textFrom(cell)?.value,
  write: (value) => value,
  error: editDistance,
  constants: () => [],
  needs: ["CHAR"],
  verbatim: true,
};
