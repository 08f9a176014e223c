import type { Result } from "@pushvm/refined";
import { InvalidArgumentError } from "commander";

/** Reads a flag's value as a refined number: `.option("--threads <n>", "…", numeric(PosInt))`. */
export function numeric<Value>(type: {
  parse(text: string): Result<Value, Error>;
}): (text: string) => Value {
  return (text) => {
    const result = type.parse(text);
    if (result.ok) return result.value;
    // The type's name means nothing to a user, and commander shows the value already.
    const rule = result.error.message.replace(/^\w+ (must be .*?), got .*$/s, "It $1.");
    throw new InvalidArgumentError(rule);
  };
}

/** Collects the values of a flag that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Splits `NAME=VALUE`. */
export function assignment(text: string): [name: string, value: string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  return [text.slice(0, equals).trim(), text.slice(equals + 1)];
}
