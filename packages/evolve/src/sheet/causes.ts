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

  unseen(column: string, value: unknown): Cause {
    const key = `unseen ${column}`;
    this.isNameable(key, value);
    return this.of(key, ({ count, all }) => {
      const values = [...(this.spellings.get(key) ?? [])].map(quote);
      const some = `${values.length < MOST_SPELLINGS ? "" : "such as "}${values.join(", ")}`;
      return `left ${count} empty, where ${quote(column)} has a value never seen in training (${some}): ${all}`;
    });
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
