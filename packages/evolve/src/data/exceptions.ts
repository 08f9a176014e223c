export interface ExceptionOptions {
  /** How many rows may break the rule: a count, or a share of the rows such as "5%". */
  readonly exceptions?: number | `${number}%`;
}

/** Beyond this share, the rows that follow a rule would no longer outvote those that break it. */
const MOST_PERCENT = 50;

/** A share is rounded down. Throws a `RangeError` for what is neither a count nor a share. */
export function allowedExceptions({ exceptions }: ExceptionOptions, rows: number): number {
  if (exceptions === undefined) return 0;
  if (typeof exceptions === "number" && Number.isInteger(exceptions) && exceptions >= 0)
    return Math.min(exceptions, Math.floor((rows * MOST_PERCENT) / 100));
  const percent = Number(/^(\d+\.?\d*|\.\d+)%$/.exec(String(exceptions))?.[1]);
  if (percent <= MOST_PERCENT) return Math.floor((rows * percent) / 100 + 1e-9);
  const given = typeof exceptions === "string" ? JSON.stringify(exceptions) : exceptions;
  throw new RangeError(
    `exceptions must be a whole number from 0, or a share up to "${MOST_PERCENT}%"; got ${given}`,
  );
}
