// The ways in which a language's operations are written, read from their notations.
import { formulaTemplate } from "../language/formulas.ts";
import type { Language, Operation } from "../language/language.ts";
import { sameValue } from "../language/snippets.ts";
import { templateSyntax } from "./grammar.ts";
import type { Applied, Syntax } from "./syntax.ts";

export interface Signature {
  readonly operation: Operation;
  readonly pattern: Applied;
  /** People write it so, but it is printed otherwise. */
  readonly isAlias: boolean;
}

export class Signatures {
  /** The operations that are not written at all, such as the one from an integer to a float. */
  readonly conversions: Operation[] = [];
  private readonly byName = new Map<string, Signature[]>();

  constructor({ operations }: Language) {
    for (const operation of operations.values()) {
      const templates = [formulaTemplate(operation), ...(operation.notation?.aliases ?? [])];
      for (const [at, template] of templates.entries()) {
        const pattern = templateSyntax(template);
        if (pattern?.kind === "hole") this.conversions.push(operation);
        if (pattern?.kind !== "applied") continue;
        const signature = { operation, pattern, isAlias: at > 0 };
        this.byName.set(pattern.name.toLowerCase(), [...this.named(pattern.name), signature]);
      }
    }
  }

  named(name: string): readonly Signature[] {
    return this.byName.get(name.toLowerCase()) ?? [];
  }

  get functionNames(): string[] {
    const names = [...this.byName.values()].map(([first]) => first?.pattern.name ?? "");
    return names.filter((name) => /^\w/.test(name));
  }
}

/** What stands in each of a pattern's holes, if the syntax has its shape. */
export function argumentsFor(
  { pattern, operation }: Signature,
  syntax: Applied,
): Syntax[] | undefined {
  const args: Syntax[] = [];
  const matches = (part: Syntax, given: Syntax): boolean => {
    if (part.kind === "hole") args[part.index] = given;
    if (part.kind === "constant")
      return given.kind === "constant" && sameValue(part.value, given.value);
    if (part.kind !== "applied") return part.kind === "hole";
    return (
      given.kind === "applied" &&
      given.name.toLowerCase() === part.name.toLowerCase() &&
      given.args.length === part.args.length &&
      part.args.every((each, at) => matches(each, given.args[at] as Syntax))
    );
  };
  return matches(pattern, syntax) && operation.takes.every((_, at) => args[at]) ? args : undefined;
}
