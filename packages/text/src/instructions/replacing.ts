import { type Context, defineInstruction, type Instruction } from "@pushvm/core";
import { Builder } from "../builder.ts";
import { countMatches, find } from "../find.ts";
import { STRING } from "../stacks.ts";
import { EMPTY, flatWeight, isAllowedLength, type Text } from "../text.ts";
import { type PartKind, partKinds } from "./parts.ts";
import { scan } from "./shared.ts";

function replace(
  text: Text,
  old: Text,
  fresh: Text,
  which: "all" | "first",
  context: Context,
): Text | undefined {
  if (old.length === 0) return undefined;
  const value = scan(text, context);
  const count =
    which === "all" ? countMatches(value, old.value) : Number(find(value, old.value) >= 0);
  if (count === 0) return text;
  const length = text.length + count * (fresh.length - old.length);
  if (length > text.length && !isAllowedLength(length, context)) return undefined;
  context.allocate(flatWeight(value.length + count * (fresh.value.length - old.value.length)));

  const result = new Builder();
  let start = 0;
  for (let left = count; left > 0; left--) {
    const at = find(value, old.value, start);
    result.add(value.slice(start, at) + fresh.value);
    start = at + old.value.length;
  }
  result.add(value.slice(start));
  return result.toText(length);
}

function replacementsOf({ stack, toText, describe }: PartKind): Instruction[] {
  const replacement = (operation: string, doc: string, which: "all" | "first"): Instruction =>
    defineInstruction({
      ...describe(operation, `\`s $x new → s\` with ${doc} \`$x\` replaced by \`new\`. $empty`, 2),
      takes: [STRING, stack, stack],
      gives: [STRING],
      run: (text, old, fresh, context) => replace(text, toText(old), toText(fresh), which, context),
    });
  return [
    replacement("REPLACE", "every", "all"),
    replacement("REPLACEFIRST", "the first", "first"),
    defineInstruction({
      ...describe("REMOVE", "`s $x → s` with every `$x` taken out. $empty"),
      takes: [STRING, stack],
      gives: [STRING],
      run: (text, old, context) => replace(text, toText(old), EMPTY, "all", context),
    }),
  ];
}

/** Replacing and removing, from left to right and without overlaps. */
export const replacingInstructions: readonly Instruction[] = partKinds.flatMap(replacementsOf);
