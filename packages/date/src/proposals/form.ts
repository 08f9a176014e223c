import type { Reading, TextForm } from "@pushvm/core";
import { DAY_ZERO, dateMoves } from "./moves.ts";
import { proposeReadings } from "./reading.ts";
import { joinFields, proposeFields } from "./writing.ts";

/** Numbers are taken for dates only where most of them lie in a likely range. */
function counting(instruction: string, low: number, high: number): Reading<number> {
  return {
    instruction,
    propose(cells) {
      const inside = cells.filter((cell) => cell >= low && cell <= high);
      return 2 * inside.length > cells.length ? [{ args: [], bits: 0 }] : [];
    },
  };
}

function duration(unit: string, longest: number): Reading<number> {
  return {
    instruction: `DATE.ADD${unit}`,
    at: 1,
    propose: (cells) =>
      cells.every((cell) => cell >= 0 && cell <= longest) ? [{ args: [DAY_ZERO], bits: 3 }] : [],
  };
}

export const dateForm: TextForm<string> = {
  stack: "DATE",
  readings: [
    { instruction: "DATE.PARSE", propose: proposeReadings },
    counting("DATE.FROMUNIX", 1e8, 4e9),
    counting("DATE.FROMUNIXMILLIS", 1e11, 4e12),
    counting("DATE.FROMSERIAL", 2e4, 7e4),
    counting("DATE.FROMSERIAL", 0, 1),
    duration("SECONDS", 1e7),
    duration("MINUTES", 1e5),
    duration("HOURS", 1e3),
  ],
  writings: [{ instruction: "DATE.FORMAT", propose: proposeFields, join: joinFields }],
  moves: dateMoves,
};
