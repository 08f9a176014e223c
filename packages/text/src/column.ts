import type { Column } from "@pushvm/core";
import { proposeConstants } from "./constants.ts";
import { editDistance } from "./edit-distance.ts";
import { textFrom } from "./text.ts";

const STAPLES = ["LENGTH", "CONCAT", "APPEND", "FIRST", "TAKE", "DROP", "SPLIT", "LOOP", "MAP"];

export const stringColumn: Column<string> = {
  read: (cell) => textFrom(cell)?.value,
  write: (value) => value,
  error: editDistance,
  constants: proposeConstants,
  needs: ["CHAR"],
  staples: STAPLES.map((operation) => `STRING.${operation}`),
  verbatim: true,
};
