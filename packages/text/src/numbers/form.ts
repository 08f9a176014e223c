import type { TextForm } from "@pushvm/core";
import { numberMoves } from "./moves.ts";
import { proposeReadings, proposeWritings } from "./proposals.ts";

export const numberForm: TextForm<number> = {
  stack: "FLOAT",
  readings: [{ instruction: "FLOAT.PARSE", propose: proposeReadings }],
  writings: [{ instruction: "FLOAT.FORMAT", propose: proposeWritings }],
  moves: numberMoves,
};
