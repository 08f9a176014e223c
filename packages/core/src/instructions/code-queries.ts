import { discrepancy } from "../code/discrepancy.ts";
import { itemsOf, type Node } from "../code/node.ts";
import { LIST } from "../code/opcodes.ts";
import { codeEquals, findPoint, pathTo, pointAt } from "../code/search.ts";
import type { State } from "../engine/state.ts";
import type { Instruction } from "../plugin/instruction.ts";
import { codeStack as CODE, NAME } from "../stacks/code.ts";
import { BOOLEAN, INTEGER } from "../stacks/scalars.ts";
import { describeCode, walk, wrapIndex } from "./code-shapes.ts";
import { defineInternal } from "./declare.ts";

const SAMPLE = "( A ( B C ) )";

function position(part: Node, code: Node, state: State): number {
  return itemsOf(walk(code, state)).findIndex((item) => codeEquals(item, part, state));
}

export const codeQueryInstructions: readonly Instruction[] = [
  defineInternal({
    ...describeCode("ATOM", "`c →` whether it is no list.", ["A"]),
    takes: [CODE],
    gives: [BOOLEAN],
    run: (code) => code.op !== LIST,
  }),
  defineInternal({
    ...describeCode("NULL", "`c →` whether it is `( )`.", ["( )"]),
    takes: [CODE],
    gives: [BOOLEAN],
    run: (code) => code.op === LIST && code.points === 1,
  }),
  defineInternal({
    ...describeCode("LENGTH", "`c →` how many top-level items it has; 1 for an atom.", [SAMPLE]),
    takes: [CODE],
    gives: [INTEGER],
    run: (code) => (code.op === LIST ? code.items.length : 1),
  }),
  defineInternal({
    ...describeCode("SIZE", "`c →` how many points it has.", [SAMPLE]),
    takes: [CODE],
    gives: [INTEGER],
    run: (code) => code.points,
  }),
  defineInternal({
    ...describeCode("CAR", "`c →` its first item. NOOP for an atom or `( )`.", [SAMPLE]),
    takes: [CODE],
    gives: [CODE],
    run: (code) => code.items[0],
  }),
  defineInternal({
    ...describeCode("NTH", "`c n →` item `n`, modulo their count; `( )` for `( )`.", [SAMPLE], "1"),
    takes: [CODE, INTEGER],
    gives: [CODE],
    run: (code, index) =>
      code.points === 1 ? code : code.items[wrapIndex(index, code.items.length)],
  }),
  defineInternal({
    ...describeCode("EXTRACT", "`c n →` point `n`, modulo their count.", [SAMPLE], "3"),
    takes: [CODE, INTEGER],
    gives: [CODE],
    run: (code, index, state) => pointAt(walk(code, state), wrapIndex(index, code.points)),
  }),
  defineInternal({
    ...describeCode("CONTAINS", "`c part →` whether any point of `c` equals `part`.", [
      SAMPLE,
      "B",
    ]),
    takes: [CODE, CODE],
    gives: [BOOLEAN],
    run: (code, part, state) => findPoint(walk(code, state), part, state) >= 0,
  }),
  defineInternal({
    ...describeCode("MEMBER", "`part c →` whether it is a top-level item of `c`.", ["B", SAMPLE]),
    takes: [CODE, CODE],
    gives: [BOOLEAN],
    run: (part, code, state) => position(part, code, state) >= 0,
  }),
  defineInternal({
    ...describeCode("POSITION", "`part c →` its first index among the items of `c`, or -1.", [
      "( B C )",
      SAMPLE,
    ]),
    takes: [CODE, CODE],
    gives: [INTEGER],
    run: position,
  }),
  defineInternal({
    ...describeCode(
      "CONTAINER",
      "`part c →` the list that directly holds the first `part`, depth first, or `( )`.",
      ["B", SAMPLE],
    ),
    takes: [CODE, CODE],
    gives: [CODE],
    run: (part, code, state) =>
      pathTo(code, findPoint(walk(code, state), part, state)).at(-1)?.list ??
      state.dialect.emptyList,
  }),
  defineInternal({
    ...describeCode(
      "DISCREPANCY",
      "`a b →` over all distinct points, the summed difference of how often each occurs.",
      ["( A B )", "( A C )"],
    ),
    takes: [CODE, CODE],
    gives: [INTEGER],
    run: (a, b, state) => discrepancy(walk(a, state), walk(b, state), state),
  }),
  defineInternal({
    ...describeCode(
      "DEFINITION",
      "`name →` its definition. NOOP if it is not bound.",
      [],
      "7 X INTEGER.DEFINE NAME.QUOTE X",
    ),
    takes: [NAME],
    gives: [CODE],
    run: (name, state) => state.bindings.get(name),
  }),
];
