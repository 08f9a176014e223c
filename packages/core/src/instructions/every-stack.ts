import { codeEquals } from "../code/search.ts";
import { BINDING_BYTES } from "../engine/sizes.ts";
import type { Stack } from "../plugin/context.ts";
import { defineInstruction, type Instruction } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";
import { codeStack, execStack, NAME } from "../stacks/code.ts";
import { BOOLEAN, INTEGER } from "../stacks/scalars.ts";
import { walk } from "./code-shapes.ts";
import { defineInternal, rearrangement } from "./declare.ts";

function clamp(depth: number, stack: Stack<unknown>): number {
  return Math.max(0, Math.min(depth, stack.size - 1));
}

/** The instructions that every stack has. */
export function stackInstructions(type: StackType): Instruction[] {
  const describe = (operation: string, doc: string, items: number, before = "") => {
    const name = `${type.name}.${operation}`;
    const samples = type.samples?.slice(0, items) ?? [];
    // The items of EXEC are whatever follows the instruction.
    const words = type.name === "EXEC" ? [before, name, ...samples] : [...samples, before, name];
    return { name, doc, example: words.filter(Boolean).join(" ") };
  };
  const reorder = (operation: string, picture: string, doc: string, items: number): Instruction =>
    rearrangement(type, picture, describe(operation, `\`${picture}\`: ${doc}`, items));

  const instructions = [
    reorder("DUP", "a → a a", "copies the top item.", 1),
    reorder("POP", "a →", "drops the top item.", 2),
    reorder("SWAP", "a b → b a", "swaps the top two items.", 2),
    reorder("ROT", "a b c → b c a", "brings the third item to the top.", 3),
    equality(type, describe("=", "`a b →` whether the two are equal.", 2)),
    defineInstruction({
      ...describe("FLUSH", "Empties the stack.", 3),
      takes: [],
      reaches: [type],
      gives: [],
      run(stack) {
        stack.drop(stack.size);
        return true;
      },
    }),
    defineInstruction({
      ...describe("STACKDEPTH", "Pushes how many items the stack holds.", 3),
      takes: [],
      reaches: [type],
      gives: [INTEGER],
      run: (stack) => stack.size,
    }),
    defineInstruction({
      ...describe("ID", `Pushes the stack's id, ${type.id}.`, 0),
      takes: [],
      gives: [INTEGER],
      run: () => type.id,
    }),
    defineInstruction({
      ...describe("YANK", "`i →` moves the item at depth `i`, clamped, to the top.", 3, "2"),
      takes: [INTEGER],
      reaches: [type],
      gives: [],
      run(depth, stack) {
        if (stack.size === 0) return false;
        stack.move(clamp(depth, stack), 0);
        return true;
      },
    }),
    defineInstruction({
      ...describe("YANKDUP", "`i →` copies the item at depth `i`, clamped, to the top.", 3, "2"),
      takes: [INTEGER],
      reaches: [type],
      gives: [type],
      run: (depth, stack) => (stack.size === 0 ? undefined : stack.at(clamp(depth, stack))),
    }),
    defineInstruction({
      ...describe("SHOVE", "`i →` moves the top item down to depth `i`, clamped.", 3, "2"),
      takes: [INTEGER],
      reaches: [type],
      gives: [],
      opens: type.name === "EXEC" ? 1 : 0,
      run(depth, stack) {
        if (stack.size === 0) return false;
        stack.move(0, clamp(depth, stack));
        return true;
      },
    }),
  ];
  if (type === NAME) return instructions;
  const define = describe("DEFINE", "`name a →` binds the name to the item.", 1, "X");
  return [
    ...instructions,
    defineInternal({
      ...define,
      example: `${define.example} X X`,
      takes: [NAME, type],
      gives: [],
      run(name, item, state) {
        state.charge(BINDING_BYTES);
        state.bindings.set(name, state.literal(type, item));
        return true;
      },
    }),
  ];
}

function equality(
  type: StackType,
  description: Pick<Instruction, "name" | "doc" | "example">,
): Instruction {
  if (type === codeStack || type === execStack) {
    const code = type as typeof codeStack;
    return defineInternal({
      ...description,
      takes: [code, code],
      gives: [BOOLEAN],
      run: (a, b, state) => codeEquals(walk(a, state), b, state),
    });
  }
  const notation = type.notation?.equals;
  const signature = { ...description, notation, takes: [type, type], gives: [BOOLEAN] } as const;
  if (!type.sizeOf) return defineInstruction({ ...signature, run: type.equals.bind(type) });
  return defineInternal({
    ...signature,
    ...(type.sequences && { forecast: {} }),
    run(a, b, state) {
      state.work(type.sizeOf?.(a) ?? 0);
      return type.equals(a, b);
    },
  });
}
