import type { Cause } from "@pushvm/table";

const quote = (value: unknown): string => JSON.stringify(value);
/** So that a column of a million spellings cannot fill the memory with warnings. */
const MOST_SPELLINGS = 5;

/** The reasons to warn of a row. Asking twice for one gives the same, so its rows share a warning. */
export class Causes {
  private readonly known = new Map<string, Cause>();
  private readonly spellings = new Map<string, Set<unknown>>();

  readonly noAnswer: Cause = ({ count, first, all }) =>
    `the program gave no answer for ${count}, starting at ${first}${all === first ? "" : ` (${all})`}`;

  missing(column: string): Cause {
    return this.emptied(`${quote(column)} is missing`);
  }

  notWhole(): Cause {
    return this.emptied("an input is no 32-bit integer, which the rule needs");
  }

  noValue(formula: string): Cause {
    return this.emptied(`${formula} has no value`);
  }

  unseen(column: string, value: unknown): Cause {
    const reason = `${quote(column)} has a value never seen in training`;
    return this.naming(reason, quote(value), (count) => `left ${count} empty, where ${reason}`);
  }

  absent(table: string, key: unknown): Cause {
    const reason = `the table ${quote(table)} lacks the key`;
    return this.naming(reason, quote(key), (count) => `left ${count} empty, where ${reason}`);
  }

  repeated(table: string, key: unknown, rows: readonly number[]): Cause {
    const reason = `the table ${quote(table)} repeats a key with different values`;
    const example = `${quote(key)} in its rows ${rows.join(" and ")}`;
    return this.naming(
      reason,
      example,
      (count) => `took the first value in ${count}, where ${reason}`,
    );
  }

  unsorted(table: string, rows: readonly number[]): Cause {
    const reason = `the bands of the table ${quote(table)} do not ascend`;
    return this.naming(
      reason,
      `its rows ${rows.join(" and ")}`,
      (count) =>
        `took the last band that passes, which may not be the highest, in ${count}, where ${reason}`,
    );
  }

  outside(column: string, [low, high]: readonly number[]): Cause {
    const reason = "an input is far outside the range that the formula was fitted on";
    const example = `${quote(column)} was from ${low} to ${high}`;
    return this.naming(
      reason,
      example,
      (count) => `the value may be far off in ${count}, where ${reason}`,
    );
  }

  respelled(column: string, value: unknown, label: unknown): Cause {
    const change = this.isNameable(`respelled ${column}`, value)
      ? `${quote(value)} in ${quote(column)} is read as ${quote(label)}`
      : `another value of ${quote(column)} is read as a label that differs only in case or spaces`;
    return this.of(change, ({ count, all }) => `${change}, in ${count}: ${all}`);
  }

  /** An instruction declined or wrapped. An older model does not say whether it did so in training. */
  lapse(instruction: string, wraps: boolean, isKept: boolean): Cause {
    const event = wraps
      ? `${instruction} overflows 32 bits`
      : `${instruction} has no result${hintFor(instruction)}`;
    if (!isKept) return this.emptied(event);
    return this.of(
      event,
      ({ count, all }) => `${event}, so the value is likely wrong in ${count}: ${all}`,
    );
  }

  readonly widened: Cause = ({ count, all }) =>
    `an integer overflows 32 bits, and is computed in full, in ${count}: ${all}`;

  private emptied(reason: string): Cause {
    return this.of(reason, ({ count, all }) => `left ${count} empty, where ${reason}: ${all}`);
  }

  /** One warning for a reason, with its first few examples. */
  private naming(reason: string, example: string, say: (count: string) => string): Cause {
    this.isNameable(reason, example);
    return this.of(reason, ({ count, all }) => {
      const examples = [...(this.spellings.get(reason) ?? [])];
      const some = `${examples.length < MOST_SPELLINGS ? "" : "such as "}${examples.join(", ")}`;
      return `${say(count)} (${some}): ${all}`;
    });
  }

  private of(key: string, cause: Cause): Cause {
    if (!this.known.has(key)) this.known.set(key, cause);
    return this.known.get(key) as Cause;
  }

  private isNameable(kind: string, value: unknown): boolean {
    const seen = this.spellings.get(kind) ?? new Set();
    this.spellings.set(kind, seen.size < MOST_SPELLINGS ? seen.add(value) : seen);
    return seen.has(value);
  }
}

function hintFor(instruction: string): string {
  return /^(?:INTEGER|FLOAT)\.[/%]$/.test(instruction) ? " (division by zero)" : "";
}
