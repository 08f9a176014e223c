import { calendarDay, dateOf, epochDay, fromUnixMillis, unixMillis } from "./instants.ts";
import { day, month, year } from "./parts.ts";

export function addDays(date: string, count: number): string | undefined {
  return fromUnixMillis(unixMillis(date) + count * 86400000);
}

export function addMonths(date: string, count: number): string | undefined {
  const last = calendarDay(year(date), month(date) + count + 1, 0);
  if (last === undefined) return undefined;
  return (dateOf(year(last), month(last), day(date)) ?? last) + date.slice(10);
}

export function addYears(date: string, count: number): string | undefined {
  return addMonths(date, 12 * count);
}

export function workdaysUpTo(days: number): number {
  // Day -3 of the epoch is a Monday.
  const weeks = Math.floor((days + 3) / 7);
  return 5 * weeks + Math.min(days + 4 - 7 * weeks, 5);
}

export function addWorkdays(date: string, count: number): string | undefined {
  if (count === 0) return date;
  const start = epochDay(date);
  const index = count + (count > 0 ? workdaysUpTo(start) - 1 : workdaysUpTo(start - 1));
  return addDays(date, index + 2 * Math.floor(index / 5) - 3 - start);
}

export function addHours(date: string, count: number): string | undefined {
  return fromUnixMillis(unixMillis(date) + Math.round(count * 3600000));
}

export function addMinutes(date: string, count: number): string | undefined {
  return fromUnixMillis(unixMillis(date) + Math.round(count * 60000));
}

export function addSeconds(date: string, count: number): string | undefined {
  return fromUnixMillis(unixMillis(date) + Math.round(count * 1000));
}

export function daysBetween(from: string, to: string): number {
  return epochDay(to) - epochDay(from);
}

export function monthsBetween(from: string, to: string): number {
  const months = 12 * (year(to) - year(from)) + month(to) - month(from);
  // The last month is whole only once its day has come.
  return months * (day(to) - day(from)) < 0 ? months - Math.sign(months) : months;
}

export function yearsBetween(from: string, to: string): number {
  return Math.trunc(monthsBetween(from, to) / 12) + 0;
}

export function workdaysBetween(from: string, to: string): number {
  const [start, end] = [epochDay(from), epochDay(to)];
  if (start <= end) return workdaysUpTo(end) - workdaysUpTo(start - 1);
  return workdaysUpTo(end - 1) - workdaysUpTo(start);
}

export function hoursBetween(from: string, to: string): number {
  return (unixMillis(to) - unixMillis(from)) / 3600000;
}

export function minutesBetween(from: string, to: string): number {
  return (unixMillis(to) - unixMillis(from)) / 60000;
}

export function secondsBetween(from: string, to: string): number {
  return (unixMillis(to) - unixMillis(from)) / 1000;
}
