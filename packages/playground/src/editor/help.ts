import type { CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import type { Tooltip } from "@codemirror/view";
import type { InstructionInfo } from "@pushvm/core";
import { element, prose } from "../dom.ts";

/** The loaded instructions, by name. */
export type Instructions = ReadonlyMap<string, InstructionInfo>;

function signatureOf({ takes, gives }: InstructionInfo): string {
  return takes.length + gives.length > 0 ? [...takes, "→", ...gives].join(" ") : "";
}

export function describe(instruction: InstructionInfo): HTMLElement {
  const { name, doc, example } = instruction;
  return element(
    "div",
    "instruction",
    element(
      "p",
      "",
      element("strong", "", name),
      " ",
      element("code", "", signatureOf(instruction)),
    ),
    element("p", "", prose(doc)),
    element("p", "", "Example: ", element("code", "", example)),
  );
}

/** The instruction that touches a position, and where it is. */
export function instructionAt(
  instructions: Instructions,
  state: EditorState,
  position: number,
): { instruction: InstructionInfo; from: number; to: number } | undefined {
  for (const side of [1, -1] as const) {
    const { from, to, type } = syntaxTree(state).resolveInner(position, side);
    const instruction = !type.isTop && instructions.get(state.sliceDoc(from, to).toUpperCase());
    if (instruction) return { instruction, from, to };
  }
  return undefined;
}

export function tooltipAt(
  instructions: Instructions,
  state: EditorState,
  position: number,
): Tooltip | null {
  const found = instructionAt(instructions, state, position);
  // The help below the editor already shows the one at the cursor.
  const { head } = state.selection.main;
  if (!found || (found.from <= head && head <= found.to)) return null;
  return { pos: found.from, end: found.to, create: () => ({ dom: describe(found.instruction) }) };
}

export function complete(
  instructions: Instructions,
  context: CompletionContext,
): CompletionResult | null {
  if (context.tokenBefore(["comment", "string"])) return null;
  const word = context.matchBefore(/[^\s();#]+/);
  const typed = word?.text.toUpperCase() ?? "";
  const all = [...instructions.values()];
  // A name such as `N` or `SUM` must not open the list, or Enter would replace it.
  const isStarted = typed.length > 1 && all.some(({ name }) => name.startsWith(typed));
  if (!context.explicit && !isStarted && !/^[A-Z]+\./.test(typed)) return null;
  return {
    from: word?.from ?? context.pos,
    options: all.map((each) => ({
      label: each.name,
      detail: signatureOf(each),
      info: () => prose(each.doc),
    })),
    validFor: /^[^\s();#]+$/,
  };
}
