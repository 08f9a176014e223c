import type { Reading, TextForm } from "@pushvm/core";
import { dateMoves, TO_DURATION } from "./moves.ts";
import { proposeReadings } from "./reading.ts";
import { joinFields, proposeFields } from "./writing.ts";

/** Numbers are taken for dates only where most of them lie in a likely range. */
function counting(instruction: string, low: number, high: number): Reading<number> {
  return {
    instruction,
    propose(typed, open) {
      const cells = [...typed, ...open];
      const inside = cells.filter((cell) => cell >= low && cell <= high);
      return 2 * inside.length > cells.length ? [{ args: [], bits: 0 }] : [];
    },
  };
}

export const dateForms: readonly TextForm[] = [
  {
    stack: "DATE",
    readings: [
      { instruction: "DATE.PARSE", propose: proposeReadings },
      counting("DATE.FROMUNIX", 1e8, 4e9),
      counting("DATE.FROMUNIXMILLIS", 1e11, 4e12),
      counting("DATE.FROMSERIAL", 2e4, 7e4),
    ],
    writings: [{ instruction: "DATE.FORMAT", propose: proposeFields, join: joinFields }],
    moves: dateMoves,
  },
  { stack: "FLOAT", moves: () => TO_DURATION },
];
