// The function that follows a program's traces. It is generated once for each dialect, and
// sees the arrays of `Rows` as constants.
import { FIRST_LITERAL, LIST } from "../code/opcodes.ts";
import type { Dialect } from "../dialect/dialect.ts";
import { compile } from "../dispatch/compile.ts";
import { operationCode, type Site } from "../dispatch/operation-code.ts";
import { lines } from "../dispatch/variables.ts";
import type { State } from "../engine/state.ts";
import type { Roles } from "./roles.ts";
import { type Rows, Task, type Tree } from "./rows.ts";

/**
 * Gives the row at which it has stopped: an end, or one whose outcome no trace expects. It changes only
 * the rows' results, so the interpreter can always take the run instead.
 */
export type Replay = (state: State, tree: Tree, sizes: number) => number;

export function generateReplay(dialect: Dialect, roles: Roles, rows: Rows): Replay {
  return compile(replayCode(dialect, roles), dialect, roles.calls, rows);
}

function replayCode(dialect: Dialect, { calls, traced }: Roles): string {
  const site = siteOfRow(dialect);
  const keep = (stack: number, item: string): string =>
    site.stackCode(stack).replace(0, [item], false);
  const itemCases = traced.map(
    (stack) => `case ${stack}: ${keep(stack, `state.stacks[${stack}].items[seconds[row]]`)} break;`,
  );
  const nameCases = traced.map(
    (stack) => `case ${FIRST_LITERAL + stack}: ${keep(stack, "definition.value")} break;`,
  );
  const callCases = calls.map(
    (operation, index) =>
      `case ${Task.FirstCall + index}: ${operationCode(operation, site)} break;`,
  );
  return `function replay(state, tree, sizes) {
    for (let row = tree.root | 0; ; ) {
      let outcome = 1;
      switch (tasks[row]) {
        case ${Task.End}: return row;
        case ${Task.Start}: outcome = sizes | 0; break;
        case ${Task.Item}: switch (firsts[row]) { ${lines(itemCases)} } break;
        case ${Task.Name}:
          var definition = state.bindings.get(tree.names[firsts[row]]);
          outcome = definition === undefined ? ${LIST} : definition.op | 0;
          switch (outcome) { ${lines(nameCases)} default: outcome = ${LIST}; }
          break;
        case ${Task.Test}: outcome = integers[firsts[row]]; break;
        case ${Task.Choose}:
          var deep = firsts[row], shallow = seconds[row];
          // Without a branch, since the depths may be as good as random.
          var chosen = shallow ^ (deep ^ shallow) & -(integers[thirds[row]] >= levels[row] | 0);
          integers[row] = integers[chosen]; floats[row] = floats[chosen];
          break;
        ${lines(callCases)}
      }
      if (outcome === expected[row]) row = row + 1 | 0;
      else if (others[row] > 0) row = others[row];
      else return row;
    }
  }`;
}

function siteOfRow({ types }: Dialect): Site {
  return {
    skip: "",
    declined: "outcome = 0;",
    checkRoom: () => "",
    stackCode(stack) {
      const name = types[stack]?.name;
      const values = name === "FLOAT" ? "floats" : "integers";
      const [asItem, asValue] = name === "BOOLEAN" ? [" !== 0", " ? 1 : 0"] : ["", ""];
      return {
        holds: () => "",
        read: (variable) =>
          `var ${variable} = ${values}[${variable === "x0" ? "firsts" : "seconds"}[row]]${asItem};`,
        unread: () => "",
        replace: (_pops, results) => lines(results.map((y) => `${values}[row] = ${y}${asValue};`)),
      };
    },
  };
}
