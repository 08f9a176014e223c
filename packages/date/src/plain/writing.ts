import { unixMillis } from "./instants.ts";
import { nameOf } from "./names.ts";
import {
  day,
  dayOfYear,
  hour,
  isoWeek,
  minute,
  month,
  quarter,
  second,
  thursdayOf,
  weekday,
  year,
} from "./parts.ts";

export function patternTokens(pattern: string): string[] | undefined {
  if (pattern.length > 500) return undefined;
  return pattern.match(/''|'(?:[^']|'')+'|\[\w+\]|([A-Za-z])\1*| +|./gsu) ?? [];
}

export function patternText(token: string): string | undefined {
  if (token === "''") return "'";
  if (/^'.+'$/s.test(token)) return token.slice(1, -1).replace(/''/g, "'");
  return /^(?:[A-Za-z'*|]|\[.)/.test(token) ? undefined : token;
}

export function fieldNumber(date: string, letter: string): number | undefined {
  if (letter === "y") return year(date);
  if (letter === "Y") return year(thursdayOf(date));
  if (letter === "Q") return quarter(date);
  if (letter === "M") return month(date);
  if (letter === "w") return isoWeek(date);
  if (letter === "d") return day(date);
  if (letter === "D") return dayOfYear(date);
  if (letter === "H") return hour(date);
  if (letter === "h") return hour(date) % 12 || 12;
  if (letter === "m") return minute(date);
  return letter === "s" ? second(date) : undefined;
}

export function fieldText(date: string, field: string, language: string): string | undefined {
  const [letter = "", width] = [field[0], field.length];
  if (letter === "M" && width > 2) return nameOf(month(date), true, width, language);
  if (letter === "E") return nameOf(weekday(date), false, width, language);
  if (letter === "S") return date.slice(20).padEnd(width, "0").slice(0, width);
  if (letter === "X") return "Z";
  if (letter === "a") {
    const half = hour(date) < 12 ? "a" : "p";
    return width < 3 ? `${half.toUpperCase()}M` : [`${half}m`, `${half}.m.`, half][width - 3];
  }
  if (field === "o") return ["th", "st", "nd", "rd"][day(date) < 31 ? day(date) % 20 : 1] ?? "th";
  if (/^\[(?:H+|m+|s+)\]$/.test(field)) {
    // The time since day 0, which is 30 December 1899.
    const unit = field[1] === "H" ? 3600000 : field[1] === "m" ? 60000 : 1000;
    const count = Math.floor((unixMillis(date) + 25569 * 86400000) / unit);
    return count < 0 ? undefined : String(count).padStart(width - 2, "0");
  }
  const digits = fieldNumber(date, letter)?.toString().padStart(width, "0");
  return field === "yy" || field === "YY" ? digits?.slice(-2) : digits;
}

export function formatDate(date: string, pattern: string): string | undefined {
  const language = /^\[(de|fr|es)\]/.exec(pattern)?.[1];
  const parts = patternTokens(language ? pattern.slice(4) : pattern)?.map(
    (token) => patternText(token) ?? fieldText(date, token, language ?? "en"),
  );
  return parts?.includes(undefined) ? undefined : parts?.join("");
}
