import {
  type Code,
  type Context,
  defineInstruction,
  defineLoop,
  EXEC,
  type Instruction,
} from "@pushvm/core";
import type { Handle } from "../handle.ts";
import type { VectorKind } from "../kind.ts";
import { heap } from "../kinds.ts";
import { describer } from "./shared.ts";

/** LOOP, and the loops that rewrite themselves to it. */
export function loopInstructions(kind: VectorKind): Instruction[] {
  const { stack: V, scalar: X, element, decode } = kind;
  const describe = describer(kind);
  const [LOOP, APPEND, DUP, POP] = [
    `${V.name}.LOOP`,
    `${V.name}.APPEND`,
    `${X.name}.DUP`,
    `${X.name}.POP`,
  ];
  const isBoolean = X.name === "BOOLEAN";
  const loopOver = (vector: Handle, body: Code, context: Context): Code =>
    context.list([context.literal(V, vector), context.instruction(LOOP), body]);
  const collecting = (
    description: ReturnType<typeof describe>,
    pass: (body: Code, context: Context) => Code[],
  ): Instruction =>
    defineInstruction({
      ...description,
      takes: [V, EXEC],
      gives: [V, EXEC],
      run: (v, body, context) => [
        heap.create(element, 0, context, v.length),
        loopOver(v, context.list(pass(body, context)), context),
      ],
    });

  return [
    defineLoop({
      ...describe(
        "LOOP",
        `\`v →\` runs the next item once for each element, with that on ${X.name}.`,
        `$v $op ${DUP}`,
      ),
      over: V,
      element: X,
      cursor: {
        end: (v) => v.length,
        at: (v, index) => decode(v.at(index)),
        rest: (v, index) => v.tail(index),
      },
    }),
    collecting(
      describe(
        "MAP",
        `\`v →\` what the next item \`A\` makes of each element: an empty vector, then \`( v ${LOOP} ( A ${APPEND} ) )\`.`,
        `$v $op ${isBoolean ? "BOOLEAN.NOT" : `${X.name}.NEGATE`}`,
      ),
      (body, context) => [body, context.instruction(APPEND)],
    ),
    collecting(
      describe(
        "FILTER",
        `\`v →\` the elements that the next item \`A\` turns into TRUE: an empty vector, then \`( v ${LOOP} ( ${DUP} A EXEC.IF ${APPEND} ${POP} ) )\`.`,
        `$v $op ${isBoolean ? "BOOLEAN.NOT" : `( $x ${X.name}.> )`}`,
      ),
      (body, context) => [
        context.instruction(DUP),
        body,
        context.instruction("EXEC.IF"),
        context.instruction(APPEND),
        context.instruction(POP),
      ],
    ),
    defineInstruction({
      ...describe(
        "FOLD",
        `\`v →\` its elements combined by the next item \`A\`: the first, then \`( rest ${LOOP} A )\`. NOOP if it is empty.`,
        `$v $op ${isBoolean ? "BOOLEAN.XOR" : `${X.name}.*`}`,
      ),
      takes: [V, EXEC],
      gives: [X, EXEC],
      run(v, body, context) {
        if (v.length === 0) return undefined;
        context.allocate(V.sizeOf?.(v) ?? 0);
        return [decode(v.at(0)), loopOver(v.constant().tail(1), body, context)];
      },
    }),
  ];
}
