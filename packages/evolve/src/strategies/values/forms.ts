// What a language's plugins declare about reading and writing values, with their instructions looked up.
import type { Reading, TextForm, Writing } from "@pushvm/core";
import type { Language, Operation } from "@pushvm/expression";
import { oncePerLanguage } from "../../data/once.ts";
import { guessableOperations, instructionBits, usageOf } from "../../price/usage.ts";

export type Declared<Use> = Use & { readonly operation: Operation };

export interface Forms {
  readonly readers: readonly Declared<Reading<unknown>>[];
  readonly writers: readonly Declared<Writing>[];

  readonly forms: readonly TextForm<unknown>[];
  /** It puts two texts end to end. */
  readonly concat: Operation | undefined;
  /** The operations that change only the case of a text, the cheapest first. */
  readonly casings: readonly Operation[];
}

const MOST_CASINGS = 3;

function casingsOf(text: string | undefined, language: Language): Operation[] {
  const sample = "aB cD";
  const bits = ({ instruction }: Operation): number => instructionBits(instruction, language);
  return guessableOperations(language)
    .filter(({ takes, gives }) => takes.length === 1 && takes[0] === text && gives === text)
    .filter((operation) => bits(operation) <= instructionBits("", language))
    .filter(({ apply }) => {
      const changed = apply(sample);
      return changed !== sample && String(changed).toLowerCase() === sample.toLowerCase();
    })
    .sort((a, b) => bits(a) - bits(b))
    .slice(0, MOST_CASINGS);
}

const declared = oncePerLanguage((language): Forms => {
  const forms = language.machine.stacks.flatMap(({ textForms = [] }) => textForms);
  const allowed = <Use extends { readonly instruction: string }>(use: Use): Declared<Use>[] => {
    const operation = language.operations.get(use.instruction);
    return operation ? [{ ...use, operation }] : [];
  };
  const writers = forms.flatMap(({ writings = [] }) => writings.flatMap(allowed));
  const text = writers[0]?.operation.gives;
  return {
    readers: forms.flatMap(({ readings = [] }) =>
      (readings as Reading<unknown>[]).flatMap(allowed),
    ),
    writers,
    forms: forms as TextForm<unknown>[],
    concat: [...language.operations.values()].find(
      ({ instruction, gives }) => gives === text && usageOf(instruction, language).concatenates,
    ),
    casings: casingsOf(text, language),
  };
});

export function formsOf(language: Language): Forms {
  return declared(language, "");
}

/** The stack of what a declared instruction works on. */
export function subjectOf({ operation }: Declared<unknown>): string {
  return operation.takes[0] as string;
}
