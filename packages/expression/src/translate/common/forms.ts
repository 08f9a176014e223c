// Finds how a language writes something, in the translations of Push3 and of the plugins.
import type { Form, Operand, Translations } from "@pushvm/core";
import type { Text } from "../../print/template.ts";
import type { Expression } from "../../tree/expression.ts";

/** What fills a hole: a part of the rule, or code that has been written. */
export type Filling = Expression | Text;

export interface Template {
  readonly code: string;
  readonly partial?: boolean;
  readonly lenient?: boolean;
  /** By the number of their holes. */
  readonly fillings: readonly Filling[];
}

export type CellFacts = Omit<NonNullable<Operand["cell"]>, "toString">;

export interface Inspector {
  constant(value: string | number): Text;
  /** The spreadsheet cell that a variable is read from. */
  cellOf(name: string): (Text & { readonly facts: CellFacts }) | undefined;
}

export class Forms {
  private readonly helpers: ReadonlyMap<string, string>;
  private readonly tables: readonly Readonly<Record<string, Form>>[];
  private readonly used = new Set<string>();

  constructor(translations: readonly Translations[], targets: readonly (keyof Translations)[]) {
    const found = targets.flatMap((target) => translations.flatMap((each) => each[target] ?? []));
    this.tables = found.map(({ forms }) => forms);
    this.helpers = new Map(
      found.toReversed().flatMap(({ helpers = {} }) => Object.entries(helpers)),
    );
  }

  /** The first form that takes these arguments. */
  template(key: string, args: readonly Filling[], inspector: Inspector): Template | undefined {
    const fillings = [...args];
    const holeOf = (filling: Filling): string => {
      if (!fillings.includes(filling)) fillings.push(filling);
      return `$${fillings.indexOf(filling)}`;
    };
    const operand = (filling: Filling): Operand => {
      const node = "kind" in filling ? filling : undefined;
      const cell = node?.kind === "variable" ? inspector.cellOf(node.name) : undefined;
      return {
        value: node?.kind === "literal" ? node.value : undefined,
        instruction: node?.kind === "call" ? node.instruction : undefined,
        get args() {
          return node?.kind === "call" ? node.args.map(operand) : [];
        },
        cell: cell && { ...cell.facts, toString: () => holeOf(cell) },
        toString: () => holeOf(filling),
      };
    };
    const constant = (value: string | number): Operand => ({
      ...operand(inspector.constant(value)),
      value,
    });
    for (const table of this.tables) {
      const form = Object.hasOwn(table, key) ? table[key] : undefined;
      const written =
        typeof form === "function" ? form(args.map(operand) as never, constant) : form;
      if (written === undefined) continue;
      const template = typeof written === "string" ? { code: written } : written;
      this.use(template.code);
      return { ...template, fillings };
    }
    return undefined;
  }

  /** Takes in the helpers that some code names, and theirs. The code holds no user's text. */
  use(code: string): void {
    for (const [word] of code.matchAll(/\w+/g)) {
      const source = this.helpers.get(word);
      if (source === undefined || this.used.has(source)) continue;
      this.used.add(source);
      this.use(source);
    }
  }

  get usedHelpers(): string[] {
    return [...this.used];
  }
}
