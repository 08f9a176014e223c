import type { Instruction, Notation, StackType, Usage } from "@pushvm/core";
import { HELPERS } from "../notation/helpers.ts";

/** A function of `plain/`, by the name that it has there. */
type Helper = keyof typeof HELPERS;

/** The instruction runs the very function that exported code calls. */
export function notationOf(formula: string, helper: Helper, arity: number): Notation {
  const holes = Array.from({ length: arity }, (_, index) => `$${index}`).join(", ");
  const helpers = HELPERS[helper];
  return {
    formula: `${formula}(${holes})`,
    code: `${helper}(${holes})`,
    helpers,
    partial: helpers.at(-1)?.includes("| undefined {"),
  };
}

const YIELDS: Readonly<Record<string, Usage["yields"]>> = {
  DATE: "date",
  INTEGER: "count",
  FLOAT: "measurement",
};

type Member = readonly [name: Helper, cost: number, doc: string, operands?: string];

interface Family {
  readonly takes: readonly StackType[];
  readonly gives: StackType;
  /** How the documentation names the arguments. */
  readonly args: string;
  /** For the examples. */
  readonly operands: string;
  readonly roles?: Usage["roles"];
}

/** Instructions of one shape, each named after the function that it runs. */
export function family(
  { takes, gives, args, operands, roles }: Family,
  functions: Partial<Record<Helper, unknown>>,
  members: readonly Member[],
): Instruction[] {
  return members.map(([helper, cost, doc, ownOperands = operands]) => {
    const name = `DATE.${helper.toUpperCase()}`;
    return {
      name,
      doc: `\`${args} →\` ${doc}`,
      example: `${ownOperands} ${name}`,
      takes,
      gives: [gives],
      usage: { cost, roles, yields: YIELDS[gives.name], onRequest: true },
      notation: notationOf(helper, helper, takes.length),
      run: functions[helper],
    };
  });
}
