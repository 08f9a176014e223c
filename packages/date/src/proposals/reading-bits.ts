// How much to doubt that text which a pattern reads is a date at all, and that it is this date.
import { type Layout, layoutBits, patternOf } from "./layout.ts";

const FIELD_BITS: Readonly<Record<string, number>> = { yy: 1, "[H]": 1, "[m]": 1, X: 0.5 };
/** The fields that may be all that a cell holds. */
const ALONE: Readonly<Record<string, number>> = { MMM: 1, E: 1, y: 4 };

/** Whether the fields make a day, a month, a quarter, a time or a duration, with nothing left out. */
function isComplete(fields: readonly string[], pattern: string): boolean {
  const among = (syntax: RegExp): string => fields.filter((field) => syntax.test(field)).join(" ");
  const [day, time] = [among(/^[yMdQ]/), among(/^\[?[HhmsSaX]/)];
  const isDay = /M/.test(day) ? !/^(?:M+ y+ d|d+o? y+ M)/.test(day) : /^(?:y+ Q|Q y+)?$/.test(day);
  const isClock = /^(?:H+ mm(?: ss(?: S)?)?(?: X)?|h+(?: mm(?: ss(?: S)?)?)?(?: a(?: X)?)|)$/.test(
    time,
  );
  const isDuration = /^(?:\[H\] mm(?: ss(?: S)?)?|\[m\] ss(?: S)?)$/.test(fields.join(" "));
  return isDuration || (isDay && isClock && day.includes("Q") === pattern.includes("Q'"));
}

/** Whether a layout is free of the faults that no further field could mend. */
export function mayGoOn(layout: Layout): boolean {
  const fields = layout.map(({ field }) => field).join(" ");
  const hasTwoHours = /[Hh].* \[?[Hh]/.test(fields);
  return !hasTwoHours && !/ \[|\].* [yMdEa]|\by+ d|(?:^| )M+ y+ d|^mm|^ss|^a/.test(fields);
}

/** `Infinity` for a layout that is no date. */
export function readingBits(layout: Layout, isWholeCell: boolean): number {
  const pattern = patternOf(layout);
  const fields = layout.map(({ field }) => field);
  if (fields.length === 1) return (isWholeCell && ALONE[pattern]) || Infinity;
  // Two small numbers are seldom a date, and a number inside text never is.
  const isBare = fields.length === 2 && !/MMM|Q|\by\b|:|'[hm]|a/.test(pattern);
  if (!isComplete(fields, pattern) || (isBare && !isWholeCell && !pattern.includes("/")))
    return Infinity;
  const doubts: readonly (readonly [boolean, number])[] = [
    [isBare, 3],
    [fields.length === 2 && /^\W*\w+\W?\.\w+$/.test(pattern), 4],
    [/^[yMdHms]+$/.test(pattern) && !pattern.includes("MMM"), 1],
    [/^yy\W?M/.test(pattern), 1],
    // With slashes the month more often comes first, and with dots and dashes the day.
    [/^[^y]*\b(?:M[^/M]d|d\/M)\b/.test(pattern), 0.3],
  ];
  return (
    layoutBits(layout) +
    fields.reduce((total, field) => total + (FIELD_BITS[field] ?? 0), 0) +
    doubts.reduce((total, [isDoubtful, bits]) => total + (isDoubtful ? bits : 0), 0)
  );
}
