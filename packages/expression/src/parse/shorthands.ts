// What people write that is no one operation, in terms of what is.
import { type Applied, applied, constant, type Syntax } from "./syntax.ts";

/** Halves a long list, so that it does not nest deeply. */
export function joined(name: string, head: Applied["head"], parts: readonly Syntax[]): Syntax {
  if (parts.length === 1) return parts[0] as Syntax;
  const half = Math.ceil(parts.length / 2);
  const halves = [parts.slice(0, half), parts.slice(half)];
  return applied(name, head, ...halves.map((each) => joined(name, head, each)));
}

export const SHORTHAND_NAMES: readonly string[] = ["ceil", "log10"];

export function writtenOut({ name, args, head }: Applied): Syntax | undefined {
  const lower = name.toLowerCase();
  const of = (callee: string, ...parts: Syntax[]): Syntax => applied(callee, head, ...parts);
  const [a, b] = args as [Syntax, Syntax];
  if (args.length > 2 && /^(?:min|max|and|or)$/.test(lower)) return joined(lower, head, args);
  switch (`${lower} ${args.length}`) {
    case "ceil 1":
      return of("-", of("floor", of("-", a)));
    case "log10 1":
      return of("/", of("ln", a), of("ln", constant(10, head)));
    case "<= 2":
      return of("not", of(">", a, b));
    case ">= 2":
      return of("not", of("<", a, b));
    case "round 2":
      return b.kind === "constant" && Number.isInteger(b.value)
        ? of("roundTo", a, constant(Number(`1e${-(b.value as number)}`), b))
        : undefined;
    default:
      return undefined;
  }
}
