import { replacePoint, substitute } from "../code/edit.ts";
import { itemsOf, type Node } from "../code/node.ts";
import { LIST } from "../code/opcodes.ts";
import { pointAt } from "../code/search.ts";
import type { State } from "../engine/state.ts";
import type { Instruction } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { codeStack as CODE, NAME } from "../stacks/code.ts";
import { BOOLEAN, FLOAT, INTEGER } from "../stacks/scalars.ts";
import { describeCode, walk, wrapIndex } from "./code-shapes.ts";
import { defineInternal } from "./declare.ts";

const BOUNDED = "NOOP past `maxCodePoints`.";

function allows(state: State, points: number): boolean {
  return points <= state.limits.maxCodePoints;
}

/** The points that code adds to a list when its items are spliced in. */
function splicedPoints(code: Node): number {
  return code.op === LIST ? code.points - 1 : 1;
}

function toCode(type: StackType): Instruction {
  return defineInternal({
    ...describeCode(
      `FROM${type.name}`,
      `Moves the top ${type.name} to CODE.`,
      [],
      type.samples?.[0],
    ),
    takes: [type],
    gives: [CODE],
    run: (item, state) => state.literal(type, item),
  });
}

export const codeBuildingInstructions: readonly Instruction[] = [
  ...[BOOLEAN, FLOAT, INTEGER, NAME].map(toCode),
  defineInternal({
    ...describeCode("APPEND", `\`a b →\` the items of \`a\`, then of \`b\`. ${BOUNDED}`, [
      "( A B )",
      "( C )",
    ]),
    takes: [CODE, CODE],
    gives: [CODE],
    run: (a, b, state) =>
      allows(state, 1 + splicedPoints(a) + splicedPoints(b))
        ? state.ownList(itemsOf(a).concat(itemsOf(b)))
        : undefined,
  }),
  defineInternal({
    ...describeCode("CONS", `\`a b →\` \`a\`, then the items of \`b\`. ${BOUNDED}`, [
      "( A B )",
      "( C )",
    ]),
    takes: [CODE, CODE],
    gives: [CODE],
    run: (a, b, state) =>
      allows(state, 1 + a.points + splicedPoints(b))
        ? state.ownList([a].concat(itemsOf(b)))
        : undefined,
  }),
  defineInternal({
    ...describeCode("LIST", `\`a b → ( a b )\`. ${BOUNDED}`, ["( A B )", "( C )"]),
    takes: [CODE, CODE],
    gives: [CODE],
    run: (a, b, state) =>
      allows(state, 1 + a.points + b.points) ? state.ownList([a, b]) : undefined,
  }),
  defineInternal({
    ...describeCode("CDR", "`c →` all but its first item; `( )` for an atom.", ["( A B C )"]),
    takes: [CODE],
    gives: [CODE],
    run: (code, state) => state.ownList(code.items.slice(1)),
  }),
  defineInternal({
    ...describeCode(
      "NTHCDR",
      "`c n →` `c` without its first `n` items, `n` being taken modulo their count.",
      ["( A B C )"],
      "2",
    ),
    takes: [CODE, INTEGER],
    gives: [CODE],
    run(code, index, state) {
      const items = itemsOf(code);
      return items.length === 0 ? code : state.ownList(items.slice(wrapIndex(index, items.length)));
    },
  }),
  defineInternal({
    ...describeCode(
      "INSERT",
      `\`part c n →\` \`c\` with point \`n\` replaced by \`part\`. ${BOUNDED}`,
      ["X", "( A ( B C ) )"],
      "3",
    ),
    takes: [CODE, CODE, INTEGER],
    gives: [CODE],
    run(part, code, index, state) {
      const point = wrapIndex(index, code.points);
      const points = code.points - pointAt(walk(code, state), point).points + part.points;
      return allows(state, points) ? replacePoint(code, point, part, state) : undefined;
    },
  }),
  defineInternal({
    ...describeCode(
      "SUBST",
      `\`new old c →\` \`c\` with every outermost \`old\` replaced. ${BOUNDED}`,
      ["X", "A", "( A ( B A ) )"],
    ),
    takes: [CODE, CODE, CODE],
    gives: [CODE],
    run(fresh, old, code, state) {
      const result = substitute(walk(code, state), old, fresh, state);
      return allows(state, result.points) ? result : undefined;
    },
  }),
  defineInternal({
    ...describeCode("INSTRUCTIONS", `A list of all loaded instructions. ${BOUNDED}`, []),
    example: "CODE.INSTRUCTIONS CODE.CAR",
    takes: [],
    gives: [CODE],
    run(state) {
      const all = state.dialect.operations.map(({ node }) => node);
      return allows(state, 1 + all.length) ? state.ownList(all) : undefined;
    },
  }),
];
