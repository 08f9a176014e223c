import type { Column } from "@pushvm/core";
import { proposeConstants } from "./constants.ts";
import { editDistance } from "./edit-distance.ts";
import { textFrom } from "./text.ts";

export const stringColumn: Column<string> = {
  read: (cell) => textFrom(cell)?.value,
  write: (value) => value,
  error: editDistance,
  constants: proposeConstants,
  needs: ["CHAR"],
  verbatim: true,
};
