// When a solution is doubtful, and which kind of example would settle it.

import { rowCount } from "../terms/phrases.ts";
import type { Evidence } from "./evidence.ts";
import { rivalDoubt } from "./rivals.ts";
import { supportDoubt } from "./support.ts";
import { wordDoubt } from "./words.ts";

/** A rule is about as long as its answers from this share of their length on. */
const LONG_SHARE = 0.6;

/** The one doubt that needs no expression, and so applies to any program. */
export function lengthDoubt(bits: number, dataBits: number, rows: number): string | undefined {
  if (bits < LONG_SHARE * dataBits) return undefined;
  return (
    `The rule is about as long as the answers in the ${rowCount(rows)} that it explains, so it may fit them by chance. ` +
    "Add rows whose inputs and answers are unlike these."
  );
}

/** Reasons to distrust a solution, as sentences. */
export function doubtsAbout(evidence: Evidence): string[] {
  const { chosen, dataBits, rows } = evidence;
  return [
    rivalDoubt(evidence),
    supportDoubt(evidence),
    wordDoubt(evidence),
    lengthDoubt(evidence.priceOf(chosen), dataBits, rows.length),
  ].filter((doubt) => doubt !== undefined);
}
