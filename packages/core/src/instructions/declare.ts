import type { Internal, Rearrangement } from "../dialect/operation.ts";
import type { State } from "../engine/state.ts";
import type { Instruction, InstructionDefinition, StackTypes } from "../plugin/instruction.ts";
import type { StackType } from "../plugin/stack-type.ts";

/** `defineInstruction` for those of Push3's instructions that need the context, or more of the machine. */
export function defineInternal<
  const Takes extends StackTypes,
  const Gives extends StackTypes,
  const Reaches extends StackTypes = [],
>(definition: InstructionDefinition<Takes, Gives, Reaches, State>): Internal {
  return { ...definition, usesState: true };
}

/** An instruction that only reorders one stack, given by its picture: "a b → b a". */
export function rearrangement(
  type: StackType,
  picture: string,
  description: Pick<Instruction, "name" | "doc" | "example">,
): Rearrangement {
  const [before = [], after = []] = picture.split("→").map((side) => side.match(/\w/g) ?? []);
  return {
    ...description,
    takes: before.map(() => type),
    gives: after.map(() => type),
    order: after.map((item) => (before as string[]).indexOf(item)),
  };
}
