import { addDays } from "./arithmetic.ts";
import { calendarDay, dateOf, fromUnixMillis, unixMillis } from "./instants.ts";
import { placeOfName } from "./names.ts";
import { year } from "./parts.ts";
import { patternText, patternTokens } from "./writing.ts";

export function fieldSyntax(field: string, isPacked: boolean): string | undefined {
  // A packed field touches another number, so only its width says where it ends.
  if (/^(?:MM?|dd?|HH?|hh?|mm?|ss?)$/.test(field)) {
    return `(?<${field[0]}>\\d{${isPacked ? field.length : 1},2})`;
  }
  if (field === "yy") return "(?<yy>\\d\\d)";
  if (field === "y" || field === "yyyy") return "(?<y>\\d{4})";
  if (field === "Q") return "(?<Q>[1-4])";
  if (/^D+$/.test(field)) return `(?<D>\\d{${isPacked ? 3 : 1},3})`;
  if (/^S+$/.test(field)) return "(?<S>\\d{1,9})";
  if (/^M+$/.test(field)) return "(?<!\\p{L})(?<MMM>\\p{L}{3,10})(?!\\p{L})\\.?";
  if (/^E+$/.test(field)) return "(?<!\\p{L})(?<E>\\p{L}{2,10})(?!\\p{L})\\.?";
  if (/^a+$/.test(field)) return "(?<a>[ap])(?:\\.? ?m\\.?)?(?!\\p{L})";
  if (/^X+$/.test(field)) return "(?:Z|(?<X>[+-](?:[01]\\d|2[0-3]))(?::?(?<x>[0-5]\\d))?)";
  if (/^\[(?:H+|m+|s+)\]$/.test(field)) return `(?<all_${field[1]}>\\d{1,12})`;
  return field === "o" ? "(?:st|nd|rd|th|er)" : undefined;
}

export function patternSyntax(tokens: string[]): RegExp | undefined {
  const numbers = tokens.map((token) => /^(?:MM?$|[ydDHhmsS])/.test(token));
  const parts = tokens.map((token, at) => {
    // Any text may come first or last, but a number is never cut in two.
    if (token === "*") return at === 0 || at === tokens.length - 1 ? "(?<!\\d(?=\\d))" : undefined;
    if (token.startsWith(" ")) return "\\s{1,9}";
    const text = patternText(token)?.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    return text ?? fieldSyntax(token, Boolean(numbers[at - 1] || numbers[at + 1]));
  });
  if (parts.includes(undefined)) return undefined;
  const source =
    (tokens[0] === "*" ? "" : "^") +
    parts.join("") +
    (tokens[tokens.length - 1] === "*" ? "" : "$");
  // No field may come twice.
  const fields = source.match(/\(\?<\w+>/g) ?? [];
  if (fields.length === 0 || new Set(fields).size < fields.length) return undefined;
  return new RegExp(source, "giu");
}

export function dayRead(fields: Record<string, string>, century: number): string | undefined {
  const { y, yy, Q, M, MMM, D, d, E } = fields;
  const place = E ? placeOfName(E, false) : 6;
  if (place === undefined) return undefined;
  // Without a day, a time falls on day 0, a Saturday. Without a year, a day falls in a leap year.
  if (!(y || yy || Q || M || MMM || D || d)) return addDays("1899-12-30", (place + 1) % 7);
  const years = yy ? century + ((Number(yy) + 10000 - century) % 100) : Number(y ?? 2000);
  if (D) {
    const date = calendarDay(years, 1, Number(D));
    return date && year(date) === years ? date : undefined;
  }
  const months = MMM ? placeOfName(MMM, true) : Number(M ?? 3 * Number(Q ?? 1) - 2);
  return months ? dateOf(years, months, Number(d ?? 1)) : undefined;
}

export function timeRead(fields: Record<string, string>): number | undefined {
  const { H, h, a, m = "0", s = "0", S = "0", X = "0", x = "0", all_H, all_m, all_s } = fields;
  const clock = Number(H ?? h ?? 0);
  if (clock > (h ? 12 : 23) || Number(m) > 59 || Number(s) > 59) return undefined;
  const hours = a && h ? (clock % 12) + (/p/i.test(a) ? 12 : 0) : Number(all_H ?? clock);
  const offset = 60 * Number(X) + (X.startsWith("-") ? -1 : 1) * Number(x);
  const seconds = 60 * (60 * hours + Number(all_m ?? m) - offset) + Number(all_s ?? s);
  return 1000 * seconds + Number(S.padEnd(3, "0").slice(0, 3));
}

export function readDate(text: string, pattern: string): string | undefined {
  const century = /^\[(\d{4})\]/.exec(pattern)?.[1];
  const tokens = patternTokens(century ? pattern.slice(6) : pattern) ?? [];
  const cell = text.trim();
  if (cell.length > 1000) return undefined;
  while (tokens.length > 0) {
    const end = tokens.indexOf("|");
    const syntax = patternSyntax(tokens.splice(0, end < 0 ? tokens.length : end));
    tokens.shift();
    for (let match = syntax?.exec(cell); syntax && match; match = syntax.exec(cell)) {
      const date = dayRead(match.groups ?? {}, Number(century ?? 1930));
      const time = timeRead(match.groups ?? {});
      if (date && time !== undefined) return fromUnixMillis(unixMillis(date) + time);
      // Past the whole character: from within a pair, the search would step back.
      syntax.lastIndex = match.index + ((match[0].codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
    }
  }
  return undefined;
}
