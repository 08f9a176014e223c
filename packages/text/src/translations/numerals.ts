// Numbers in text, for engines whose patterns cannot look behind or ahead.
import type { Operand } from "@pushvm/core";
import { numberLayout } from "../numbers/plain/pattern.ts";
import { escaped, textIn } from "./table.ts";

/** The parts of a constant pattern that has one section, and no exponent, unit or padding with spaces. */
export function plainLayout(pattern: Operand): Record<string, string | undefined> | undefined {
  const text = textIn(pattern);
  const layout = text === undefined || text.includes(";") ? undefined : numberLayout(text);
  return layout && !layout.e && !layout.compact && !layout.spaces ? layout : undefined;
}

export interface NumeralPatterns {
  /** Matches each dash and point that belongs to no number. It is replaced by its three groups and a space. */
  readonly strays: string;
  /** Its one group is a numeral. It takes the next character too, which stands in for looking ahead. */
  readonly numeral: string;
  /** Matches what a numeral holds beside its digits, signs and point. */
  readonly marks: string;
}

/** `letters` and `currencies` go in a class, and `wordEnd` matches where a word ends. */
export function numeralPatterns(
  { group, point }: Record<string, string | undefined>,
  { letters, currencies, wordEnd }: Readonly<Record<"letters" | "currencies" | "wordEnd", string>>,
): NumeralPatterns {
  const [comma, dot] = [group && escaped(group), point && escaped(point)];
  const whole = comma ? `(?:\\d{1,3}(?:${comma}\\d\\d)*(?:${comma}\\d{3})+|\\d+)` : "\\d+";
  const exponent = `[Ee][+-]?\\d{1,3}${wordEnd}`;
  return {
    strays: dot
      ? `(\\d${exponent})[-−]?|([${letters}\\d])[-−]|([${letters}]|${dot})${dot}+`
      : `([${letters}\\d])[-−]()()`,
    numeral: `((?:[-−][${currencies}]?)?${dot ? `(?:${whole}(?:${dot}\\d+)?|${dot}\\d+)(?:${exponent})?` : whole})(?:\\D|$)`,
    marks: `[^-+\\dEe${point ?? ""}]`,
  };
}
