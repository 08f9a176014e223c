// The instructions that move items about, or steer the program, without making a value.
import type { StackType } from "@pushvm/core";
import { CONTROL_STACKS } from "../language/language-of.ts";
import type { Expression } from "../tree/expression.ts";
import { type Item, instruction, list, value } from "./program.ts";
import type { Choice, Handler } from "./session.ts";
import { type State, Unliftable } from "./state.ts";

type Entry = Item | Expression;

function reorder(stack: string, order: readonly number[]): Handler {
  return (state, args: Entry[]) => {
    state.pile(stack).items.push(...order.map((position) => args[position] as Entry));
  };
}

/** An instruction that takes a depth, which it clamps. `move` is given the place from the bottom. */
function atDepth(stack: string, move: (items: Entry[], place: number) => unknown): Handler {
  return (state, [depth]: [Expression]) => {
    const pile = state.pile(stack);
    const wanted = depth.kind === "literal" ? Math.max(depth.value as number, 0) : Infinity;
    const items = wanted < pile.items.length ? pile.items : state.whole(stack);
    if (items.length === 0) return state.push(depth);
    if (wanted === Infinity && items.length > 1) throw new Unliftable("A depth is not constant");
    move(items, Math.max(items.length - 1 - wanted, 0));
  };
}

function ofEveryStack({ name: stack, id }: StackType): [string, Handler][] {
  const define: Handler = (state, [{ name }, entry]: [{ name: string }, Entry]) => {
    const isCode = CONTROL_STACKS.includes(stack);
    state.bindings.set(name, isCode ? (entry as Item) : value(entry as Expression));
  };
  const handlers: Record<string, Handler> = {
    DUP: reorder(stack, [0, 0]),
    POP: reorder(stack, []),
    SWAP: reorder(stack, [1, 0]),
    ROT: reorder(stack, [1, 2, 0]),
    FLUSH: (state) => {
      // An isolated run may not end the whole program.
      if (stack === "EXEC") state.whole(stack);
      Object.assign(state.pile(stack), { items: [], partial: false });
    },
    STACKDEPTH: (state, _, { terms }) =>
      state.push(terms.literal("INTEGER", state.whole(stack).length)),
    ID: (state, _, { terms }) => state.push(terms.literal("INTEGER", id)),
    YANK: atDepth(stack, (items, place) => items.push(...items.splice(place, 1))),
    YANKDUP: atDepth(stack, (items, place) => items.push(items[place] as Entry)),
    SHOVE: atDepth(stack, (items, place) => items.splice(place, 0, items.pop() as Entry)),
    DEFINE: define,
  };
  return Object.entries(handlers).map(([operation, each]) => [`${stack}.${operation}`, each]);
}

function running(...items: Item[]): (state: State) => void {
  return (state) => void state.exec.items.push(...items.toReversed());
}

function either(test: Expression, whenTrue: Item, whenFalse: Item): Choice {
  return { test, whenTrue: running(whenTrue), whenFalse: running(whenFalse) };
}

const CONTROL: Record<string, Handler> = {
  NOOP: () => {},
  "CODE.NOOP": () => {},
  "INTEGER.DDUP": reorder("INTEGER", [0, 1, 0, 1]),
  "NAME.QUOTE": (state) => {
    state.isQuoting = true;
  },
  "EXEC.IF": (_, [test, second, first]: [Expression, Item, Item]) => either(test, first, second),
  "CODE.IF": (_, [test, first, second]: [Expression, Item, Item]) => either(test, first, second),
  "EXEC.WHEN": (state, [test]: [Expression]) => {
    const [body] = state.peek(["EXEC"]) ?? [];
    if (!body) return state.push(test);
    state.drop(["EXEC"]);
    return either(test, body as Item, list());
  },
  "EXEC.K": reorder("EXEC", [1]),
  "EXEC.S": (state, [c, b, a]: [Item, Item, Item]) => running(a, c, list(b, c))(state),
  "CODE.QUOTE": (state, [code]: [Item]) => void state.pile("CODE").items.push(code),
  "CODE.DO": (state, [code]: [Item]) => running(code, instruction("CODE.POP"))(state),
  "CODE.DO*": (state, [code]: [Item]) => running(code)(state),
};

export function stackHandlers(stacks: readonly StackType[]): [string, Handler][] {
  return [...stacks.flatMap(ofEveryStack), ...Object.entries(CONTROL)];
}
