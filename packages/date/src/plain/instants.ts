// A date is its ISO text, cut as short as it goes: `2024-03-05`, `2024-03-05T09:30:00` or
// `2024-03-05T09:30:00.250`. Such texts sort as the dates do. JavaScript's clock serves only in UTC,
// which has no summer time.

export function unixMillis(date: string): number {
  return Date.parse(date.length === 10 ? date : `${date}Z`);
}

export function fromUnixMillis(millis: number): string | undefined {
  const whole = Math.round(millis);
  // The years 1 to 9999.
  if (!(whole >= -62135596800000 && whole < 253402300800000)) return undefined;
  const length = whole % 86400000 === 0 ? 10 : whole % 1000 === 0 ? 19 : 23;
  return new Date(whole).toISOString().slice(0, length);
}

export function unix(date: string): number {
  return unixMillis(date) / 1000;
}

export function fromUnix(seconds: number): string | undefined {
  return fromUnixMillis(seconds * 1000);
}

export function serial(date: string): number {
  return (unixMillis(date) + 25569 * 86400000) / 86400000;
}

export function fromSerial(days: number): string | undefined {
  return fromUnixMillis(Math.round(days * 86400000) - 25569 * 86400000);
}

export function epochDay(date: string): number {
  return Date.parse(date.slice(0, 10)) / 86400000;
}

export function calendarDay(years: number, months: number, days: number): string | undefined {
  // A month or a day that is out of range counts on into the next.
  return fromUnixMillis(new Date(0).setUTCFullYear(years, months - 1, days));
}

export function dateOf(years: number, months: number, days: number): string | undefined {
  const date = calendarDay(years, months, days);
  return date && Number(date.slice(5, 7)) === months && days >= 1 && days <= 31 ? date : undefined;
}
