import type { Node } from "../code/node.ts";
import { NODE_BYTES } from "../engine/sizes.ts";
import type { State } from "../engine/state.ts";
import type { Instruction } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { codeStack, NAME } from "../stacks/code.ts";
import { BOOLEAN, FLOAT, INTEGER } from "../stacks/scalars.ts";
import { defineInternal } from "./declare.ts";

function randomBoolean({ random }: State): boolean {
  return random.float() < 0.5;
}

function randomInteger({ random, settings }: State): number {
  const [min, max] = settings.randomIntegers;
  return (min + random.below(max - min + 1)) | 0;
}

function randomFloat({ random, settings }: State): number {
  const [min, max] = settings.randomFloats;
  const fraction = random.float();
  // Weighted ends, since `max - min` can overflow.
  return Math.max(min, Math.min(min * (1 - fraction) + max * fraction, max));
}

function randomName(state: State): string {
  state.charge(NODE_BYTES);
  for (;;) {
    const name = `_${state.random
      .below(2 ** 52)
      .toString(32)
      .toUpperCase()}`;
    if (state.bindings.get(name) === undefined) return name;
  }
}

/** A quarter of the atoms are constants, so that the instructions have something to work on. */
function randomAtom(state: State): Node {
  const { operations } = state.dialect;
  switch (state.random.below(12)) {
    case 0:
      return state.literal(BOOLEAN, randomBoolean(state));
    case 1:
      return state.literal(INTEGER, randomInteger(state));
    case 2:
      return state.literal(FLOAT, randomFloat(state));
    default:
      return operations[state.random.below(operations.length)]?.node as Node;
  }
}

/** Each item takes a random share of its list's points, so the depth is about their logarithm. */
function randomCode(points: number, state: State): Node {
  if (points === 1) return randomAtom(state);
  const items: Node[] = [];
  for (let left = points - 1; left > 0; ) {
    const share = 1 + state.random.below(left);
    items.splice(state.random.below(items.length + 1), 0, randomCode(share, state));
    left -= share;
  }
  return state.ownList(items);
}

function draw<Item>(
  name: string,
  type: StackType<string, Item>,
  doc: string,
  run: (state: State) => Item | undefined,
): Instruction {
  return defineInternal({ name, doc, example: name, takes: [], gives: [type], random: true, run });
}

export const randomInstructions: readonly Instruction[] = [
  draw("BOOLEAN.RAND", BOOLEAN, "TRUE or FALSE, equally likely.", randomBoolean),
  draw("INTEGER.RAND", INTEGER, "A uniform integer, by default from -10 to 10.", randomInteger),
  draw("FLOAT.RAND", FLOAT, "A uniform float, by default from -1 to 1.", randomFloat),
  draw("NAME.RAND", NAME, "A new name.", randomName),
  {
    ...draw(
      "NAME.RANDBOUNDNAME",
      NAME,
      "One of the bound names. NOOP if there is none.",
      (state) => {
        const { bindings, random } = state;
        return bindings.size === 0 ? undefined : bindings.at(random.below(bindings.size)).name;
      },
    ),
    example: "7 X INTEGER.DEFINE NAME.RANDBOUNDNAME",
  },
  defineInternal({
    name: "CODE.RAND",
    doc: "`n →` random code of 1 to `m` points, `m` being `abs(n)` modulo 25. NOOP if `m` is 0.",
    example: "4 CODE.RAND",
    takes: [INTEGER],
    gives: [codeStack],
    random: true,
    run(size, state) {
      const most = Math.abs(size) % state.settings.randomPoints;
      if (most === 0) return undefined;
      const points = 1 + state.random.below(most);
      if (points > state.limits.maxCodePoints) return undefined;
      state.allocate(points * NODE_BYTES);
      return randomCode(points, state);
    },
  }),
];
