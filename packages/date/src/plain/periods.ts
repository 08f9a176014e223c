import { addDays } from "./arithmetic.ts";
import { calendarDay, epochDay, fromUnixMillis, unixMillis } from "./instants.ts";
import { month, quarter, weekday, year } from "./parts.ts";

export function startOfWeek(date: string, firstDay: number): string | undefined {
  if (firstDay < 1 || firstDay > 7) return undefined;
  return addDays(date.slice(0, 10), -((weekday(date) + 7 - firstDay) % 7));
}

export function endOfWeek(date: string, firstDay: number): string | undefined {
  if (firstDay < 1 || firstDay > 7) return undefined;
  return addDays(date.slice(0, 10), (firstDay + 13 - weekday(date)) % 7);
}

export function startOfMonth(date: string): string {
  return `${date.slice(0, 7)}-01`;
}

export function endOfMonth(date: string): string {
  return calendarDay(year(date), month(date) + 1, 0) ?? date;
}

export function startOfQuarter(date: string): string {
  return calendarDay(year(date), 3 * quarter(date) - 2, 1) ?? date;
}

export function endOfQuarter(date: string): string {
  return calendarDay(year(date), 3 * quarter(date) + 1, 0) ?? date;
}

export function startOfYear(date: string): string {
  return `${date.slice(0, 4)}-01-01`;
}

export function endOfYear(date: string): string {
  return `${date.slice(0, 4)}-12-31`;
}

export function toStep(date: string, minutes: number, direction: number): string | undefined {
  const step = Math.round(minutes * 60000);
  if (step < 1 || step > 86400000) return undefined;
  const midnight = epochDay(date) * 86400000;
  const steps = (unixMillis(date) - midnight) / step;
  const count = direction === 0 ? Math.round(steps) : direction * Math.ceil(direction * steps);
  return fromUnixMillis(midnight + count * step);
}

export function roundTime(date: string, minutes: number): string | undefined {
  return toStep(date, minutes, 0);
}

export function floorTime(date: string, minutes: number): string | undefined {
  return toStep(date, minutes, -1);
}

export function ceilTime(date: string, minutes: number): string | undefined {
  return toStep(date, minutes, 1);
}

export function earlier(a: string, b: string): string {
  return b < a ? b : a;
}

export function later(a: string, b: string): string {
  return b > a ? b : a;
}
