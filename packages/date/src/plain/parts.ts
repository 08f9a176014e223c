import { epochDay } from "./instants.ts";

export function year(date: string): number {
  return Number(date.slice(0, 4));
}

export function month(date: string): number {
  return Number(date.slice(5, 7));
}

export function day(date: string): number {
  return Number(date.slice(8, 10));
}

export function hour(date: string): number {
  return Number(date.slice(11, 13));
}

export function minute(date: string): number {
  return Number(date.slice(14, 16));
}

export function second(date: string): number {
  return Number(date.slice(17, 19));
}

export function quarter(date: string): number {
  return Math.ceil(month(date) / 3);
}

export function weekday(date: string): number {
  return new Date(date.slice(0, 10)).getUTCDay() || 7;
}

export function dayOfYear(date: string): number {
  return epochDay(date) - epochDay(`${date.slice(0, 4)}-01-01`) + 1;
}

export function thursdayOf(date: string): string {
  // An ISO week belongs to the year of its Thursday.
  return new Date((epochDay(date) + 4 - weekday(date)) * 86400000).toISOString();
}

export function isoWeek(date: string): number {
  return Math.ceil(dayOfYear(thursdayOf(date)) / 7);
}

export function week(date: string): number {
  return Math.ceil((dayOfYear(date) + 6 - (weekday(date) % 7)) / 7);
}
