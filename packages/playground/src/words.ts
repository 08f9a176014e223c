export function count(amount: number): string {
  return amount.toLocaleString("en");
}

/** "1 step", "1,000 steps". */
export function counted(amount: number, noun: string): string {
  return `${count(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** A measurement, to about three digits. */
export function rounded(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e7 || (size > 0 && size < 1e-3)) return value.toExponential(1);
  return value.toLocaleString(
    "en",
    size < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

export function firstLine(text: string): string {
  return /\S.*/.exec(text)?.[0] ?? "";
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The libraries' messages come with or without a capital and a full stop. */
export function asSentence(words: string): string {
  return capitalised(words) + (/[.?!]$/.test(words) ? "" : ".");
}
