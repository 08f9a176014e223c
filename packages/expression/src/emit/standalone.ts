// A lifted program as a module with no imports.
import type { Context } from "../context/context.ts";
import type { Language } from "../language/language.ts";
import { freeName } from "../print/names.ts";
import type { Call, Expression } from "../tree/expression.ts";
import { freeVariables, instructionsIn, takesAnyNumber } from "../tree/walk.ts";
import { Block } from "./block.ts";
import { Identifiers, identifierFor } from "./identifiers.ts";
import { Library } from "./library.ts";
import { screening } from "./screening.ts";
import { braces, type Column, comment, defaultFunction, member, resultType } from "./signature.ts";
import { afterNaming, write, writeReturn } from "./statements.ts";

export interface Frame {
  readonly name: string | undefined;
  readonly isTyped: boolean;
  readonly inputs: readonly (Column & { readonly binding: string; readonly context?: Context })[];
  readonly outputs: readonly Column[];
}

export function functionName({ name, outputs }: Frame): string {
  return name ?? (outputs.length === 1 ? identifierFor(outputs[0]?.name ?? "", "rule") : "rule");
}

function bodyOf(tuple: Expression, outputs: readonly Column[], block: Block): string[] {
  if (tuple.kind === "let") return bodyOf(afterNaming(tuple, block), outputs, block);
  const { args } = tuple as Call;
  if (args.length === 1) return writeReturn(args[0] as Expression, block);
  const members = outputs.map(({ name }, at) => {
    const code = write(args[at] as Expression, block);
    return member(name, block.checked(code, [identifierFor(name, "output")]).text);
  });
  const object = braces(members, ",", members.join().length > 72);
  return [...block.lines, ...`return ${object};`.split("\n")];
}

/**
 * `tuple` is a call of no instruction on the outputs, within the `let`s that they share. Throws
 * `NoNotation` if a plugin does not say how something in it is written.
 */
export function standaloneModule(
  tuple: Expression,
  formula: string | null,
  frame: Frame,
  language: Language,
): string {
  const { isTyped, inputs, outputs } = frame;
  const topLevel = new Identifiers();
  // A name that the user chose goes before a helper's, and one made from a heading after.
  if (frame.name) topLevel.reserve(frame.name);
  const library = new Library(language, topLevel, instructionsIn(tuple));
  const name = frame.name ?? freeName([functionName(frame), "rule"], (each) => topLevel.has(each));
  const target = {
    library,
    isTyped,
    maxPasses: language.machine.limits.maxSteps,
    isWide: takesAnyNumber(tuple),
  };
  const block = new Block(target, new Identifiers(topLevel), new Map());

  const parameters = inputs.map(({ name: heading, stack, binding, labels, required }) => {
    const isRead = freeVariables(tuple).has(binding);
    const stem = identifierFor(heading, "input");
    const identifier = isRead ? block.introduce(binding, stack, [stem, `${stem}Value`]) : undefined;
    return { heading, type: library.typeOf(stack), identifier, labels, required };
  });
  const result = resultType(outputs, (stack) => library.typeOf(stack));
  const body = bodyOf(tuple, outputs, block);
  const guards = screening(parameters, (source) => library.helper(source));
  const main = defaultFunction(name, parameters, isTyped ? result : undefined, [
    ...guards,
    ...body,
  ]);
  const documented = formula === null ? main : `${comment(formula)}\n${main}`;
  return `${[documented, ...library.declarations(isTyped)].join("\n\n")}\n`;
}
