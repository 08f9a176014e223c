// Applies an instruction through its notation's code, which is many times faster than a machine, and
// is the only way to see that an integer would wrap.
import type { Machine, Notation, Plugin } from "@pushvm/core";
import type { Operation } from "./language.ts";
import { fillHoles, fillLimits, withoutTypes } from "./snippets.ts";

type Apply = Operation["apply"];
type Signature = Omit<Operation, "apply">;

/** The machine decides on a longer result than this, since one of its limits may forbid it. */
function safeLength({ limits }: Machine<Plugin>): number {
  const { maxMemoryBytes, maxSteps, maxStackDepth, maxCodePoints, timeoutMs, ...plugins } = limits;
  return Math.min(maxMemoryBytes / 64, ...Object.values<number>(plugins));
}

function sourceOf(
  { takes, gives }: Signature,
  notation: Notation,
  machine: Machine<Plugin>,
): string {
  const { code, helpers = [], declinesOn, overflows } = notation;
  const args = takes.map((_, index) => `$$${index}`);
  const { fits, type, sequence } =
    machine.stacks.find(({ name }) => name === gives)?.notation ?? {};
  const guard = ([index, value]: readonly [number, unknown]): string =>
    Array.isArray(value) && value.length === 0
      ? `${args[index]}.length === 0`
      : typeof value === "object"
        ? `JSON.stringify(${args[index]}) === ${JSON.stringify(JSON.stringify(value))}`
        : `${args[index]} === ${JSON.stringify(value)}`;
  return [
    ...helpers.map((helper) => withoutTypes(fillLimits(helper, machine.limits))),
    `return (${args}) => {`,
    declinesOn && `if (${guard(declinesOn)}) return undefined;`,
    `const $$ = ${fillHoles(fillLimits(code, machine.limits), args)};`,
    "if ($$ === undefined) return undefined;",
    overflows && fits && `if (!(${fillHoles(fits, ["$$"])})) return undefined;`,
    sequence && `if ($$.length > ${safeLength(machine)}) return $$exact(${args});`,
    // The sum turns negative zero into zero.
    type === "number" ? "return $$ + 0;" : "return $$;",
    "};",
  ]
    .filter(Boolean)
    .join("\n");
}

/** Gives `undefined` on a host that forbids making functions from text. */
export function fromNotation(
  signature: Signature,
  notation: Notation,
  machine: Machine<Plugin>,
  exact: Apply,
): Apply | undefined {
  try {
    return new Function("$$exact", sourceOf(signature, notation, machine))(exact);
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw new SyntaxError(`The notation of ${signature.instruction} is no valid code`, {
      cause: error,
    });
  }
}
