import { defineStack, type StackType } from "@pushvm/core";
import { fromUnixMillis, unixMillis } from "./plain/instants.ts";
import { dateForms } from "./proposals/form.ts";

const ISO = /^\d{4}-\d\d-\d\d(?:T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?)?$/;

function fromIso(text: unknown): string | undefined {
  if (typeof text !== "string" || !ISO.test(text)) return undefined;
  const date = fromUnixMillis(unixMillis(text));
  // JavaScript takes 31 February for a day in March.
  return date?.startsWith(text.slice(0, 10)) ? date : undefined;
}

/** The stack of days with a time of day and no zone. An item is its ISO text. */
export const DATE: StackType<"DATE", string, string> = defineStack({
  name: "DATE",
  id: 15,
  expects: 'a date in the years 1 to 9999, as "2024-03-05" or "2024-03-05T09:30:00"',
  samples: ["DATE[2024-01-31]", "DATE[2024-02-29]", "DATE[2024-03-05T09:30]"],
  literal: {
    pattern: /DATE\[[^\]\s();#]*\]?/i,
    parse: (source, reject) =>
      fromIso(/\[(.*)\]/.exec(source)?.[1]?.toUpperCase()) ??
      reject("This is no date", {
        hint: "Write a day that exists, as DATE[2024-03-05] or DATE[2024-03-05T09:30:00].",
      }),
  },
  notation: { type: "string", equals: { formula: "$0 == $1", code: "$0 === $1" } },
  textForms: dateForms,
  print: (item: string) => `DATE[${item}]`,
  equals: (a, b) => a === b,
  toValue: (item) => item,
  fromValue: fromIso,
});
