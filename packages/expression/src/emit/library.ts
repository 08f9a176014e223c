// The helper functions that a module needs, each once and under a name of its own.
import type { Notation } from "@pushvm/core";
import type { Language } from "../language/language.ts";
import { operationNamed, sequenceNamed, stackNotation } from "../language/lookup.ts";
import { fillHoles, fillLimits, helperName, withoutTypes } from "../language/snippets.ts";
import type { Identifiers } from "./identifiers.ts";
import { LABEL } from "./screening.ts";

/** Thrown where a plugin does not say how one of its instructions or stacks is written. */
export class NoNotation extends Error {}

const CHECKER_NAMES: Readonly<Record<string, string>> = { INTEGER: "int32", FLOAT: "finite" };

const EXACT = `function exact(x: number): number | null {
  return Math.abs(x) <= Number.MAX_SAFE_INTEGER ? x + 0 : null;
}`;

export class Library {
  private readonly names = new Map<string, string>();
  private readonly used = new Set<string>();
  private readonly notations = new Map<string, Notation>();

  /** It takes the names that the instructions' code uses, so that no variable can hide one. */
  constructor(
    private readonly language: Language,
    private readonly identifiers: Identifiers,
    instructions: Iterable<string>,
  ) {
    for (const { name } of language.machine.stacks) this.nameOf(this.checkerSource(name) ?? "");
    for (const source of [EXACT, LABEL]) this.nameOf(source);
    for (const instruction of instructions) {
      const { notation } = operationNamed(language, instruction);
      if (!notation) throw new NoNotation(instruction);
      this.notations.set(instruction, this.adopt(notation));
    }
    for (const { code } of this.notations.values()) {
      const parameters = [...code.matchAll(/\(([\w$, ]+)\)\s*=>|([\w$]+)\s*=>/g)];
      for (const name of parameters.join().match(/[\w$]+/g) ?? []) identifiers.reserve(name);
    }
  }

  /** An instruction's notation, whose helpers are then part of the module. */
  use(instruction: string): Notation {
    const notation = this.notations.get(instruction) as Notation;
    for (const helper of notation.helpers ?? []) this.used.add(helper);
    return notation;
  }

  /** The function that gives a value back if it fits its stack, and else `null`. */
  checker(stack: string, isWide: boolean): string | undefined {
    const source = isWide ? EXACT : this.checkerSource(stack);
    return source && this.helper(source);
  }

  /** Makes a function part of the module, and gives its name there. */
  helper(source: string): string {
    const name = this.nameOf(source);
    this.used.add(source.replace(helperName(source), name));
    return name;
  }

  canCheck(stack: string): boolean {
    return this.checkerSource(stack) !== undefined;
  }

  elementOf(stack: string): string {
    return sequenceNamed(this.language, stack).element;
  }

  typeOf(stack: string): string {
    const type = stackNotation(this.language, stack)?.type;
    if (type === undefined) throw new NoNotation(stack);
    return type;
  }

  declarations(isTyped: boolean): string[] {
    return [...this.used].map((source) => (isTyped ? source.trim() : withoutTypes(source)));
  }

  private checkerSource(stack: string): string | undefined {
    const { fits, type, sequence } = stackNotation(this.language, stack) ?? {};
    if (!fits) return undefined;
    const element = CHECKER_NAMES[sequence?.element ?? ""];
    const name = CHECKER_NAMES[stack] ?? (element ? `${element}List` : "valid");
    // Adding 0 turns -0, which a machine never gives, into 0.
    const plain = type === "number" ? "x + 0" : element ? "x.map((each) => each + 0)" : "x";
    const body = `return ${fillHoles(fits, ["x"])} ? ${plain} : null;`;
    return `function ${name}(x: ${type}): ${type} | null {\n  ${body}\n}`;
  }

  private nameOf(source: string): string {
    if (source && !this.names.has(source)) {
      this.names.set(source, this.identifiers.claim([helperName(source)]));
    }
    return this.names.get(source) ?? "";
  }

  private adopt(notation: Notation): Notation {
    const { code, helpers = [] } = notation;
    const renames = new Map(helpers.map((each) => [helperName(each), this.nameOf(each)]));
    const adopted = (source: string): string =>
      fillLimits(source, this.language.machine.limits).replace(
        /(?<![\w$\\]|[^.]\.)[A-Za-z_$][\w$]*/g,
        (word) => renames.get(word) ?? word,
      );
    return { ...notation, code: adopted(code), helpers: helpers.map(adopted) };
  }
}
