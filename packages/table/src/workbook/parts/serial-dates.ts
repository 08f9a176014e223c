/** A workbook holds a date as a count of days from the start of 1900 or of 1904, with no zone. */
import type { NumberFormat } from "./number-format.ts";

const DAY = 86_400_000;
/** The count of 1970-01-01. */
const UNIX_DAY = { 1900: 25_569, 1904: 24_107 };
/** Spreadsheets count a 29 February 1900, which never was. */
const FALSE_LEAP_DAY = 60;
const LAST_DAY = 2_958_465;

export type Epoch = keyof typeof UNIX_DAY;

/** ISO text such as `2024-03-15`, `2024-03-15T14:30:00` or `14:30:00`; a duration is `37:30:00`. */
export function dateText(serial: number, format: NumberFormat, epoch: Epoch): string | undefined {
  const { clock, isFine } = format;
  if (!(Math.abs(serial) <= LAST_DAY)) return undefined;
  const step = isFine ? 1 : 1000;
  const time = Math.round((Math.abs(serial) * DAY) / step) * step;
  // A time's format may hide a date, but none in the calendar's first weeks.
  if (clock === "duration" || (clock === "time" && serial < FALSE_LEAP_DAY))
    return (serial < 0 ? "-" : "") + clockText(time);
  if (serial < 0) return undefined;
  if (time < DAY) return clockText(time);
  const day = dayText(Math.floor(time / DAY), epoch);
  return time % DAY === 0 ? day : `${day}T${clockText(time % DAY)}`;
}

function dayText(count: number, epoch: Epoch): string {
  if (epoch === 1900 && count === FALSE_LEAP_DAY) return "1900-02-29";
  const shift = epoch === 1900 && count < FALSE_LEAP_DAY ? 1 : 0;
  return new Date((count + shift - UNIX_DAY[epoch]) * DAY).toISOString().replace(/T.*/, "");
}

function clockText(time: number): string {
  const hours = String(Math.floor(time / 3_600_000)).padStart(2, "0");
  return hours + new Date(time).toISOString().slice(13, -1).replace(".000", "");
}

const ISO =
  /^(?:(\d{4}-\d\d-\d\d)(?:[T ](?=\d)|$))?(?:(-?)(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?$/;

/** The count for such text, if a workbook can hold it. */
export function serialOf(text: string, epoch: Epoch): number | undefined {
  const [all, day, sign, hours = 0, minutes = 0, seconds = 0] = ISO.exec(text) ?? [];
  if (!all) return undefined;
  const time = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) / 86_400;
  if (!day) return sign ? -time : time;
  const days = Date.parse(day) / DAY + UNIX_DAY[epoch];
  const count = epoch === 1900 && days <= FALSE_LEAP_DAY ? days - 1 : days;
  return count >= 1 && dayText(count, epoch) === day ? count + time : undefined;
}

/** A cell may also hold a date as ISO text itself. It is read as it stands, whatever its zone. */
export function isoCellText(text: string): string {
  const duration = /^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$/.exec(text);
  if (duration) {
    const [days, hours, minutes, seconds] = duration.slice(2).map((part = "0") => Number(part));
    const total = ((24 * Number(days) + Number(hours)) * 60 + Number(minutes)) * 60;
    return duration[1] + clockText(Math.round(1000 * (total + Number(seconds))));
  }
  return text
    .replace(/(:\d\d(?:\.\d+)?)(?:Z|[+-]\d\d:?\d\d)$/, "$1")
    .replace(/\.(\d+)$/, (_, digits) => `.${digits.padEnd(3, "0").slice(0, 3)}`.replace(".000", ""))
    .replace(/^(?:1899-12-3[01])?T/, "")
    .replace(/T00:00(?::00)?$/, "");
}
