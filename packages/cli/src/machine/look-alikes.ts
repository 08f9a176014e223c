// Any word is a name, so a pasted `−5` or a mistyped `INTEGER+` runs without error and does nothing useful.
import { note } from "../output.ts";
import type { AnyMachine } from "./machine.ts";
import type { Source } from "./source.ts";

/** Invisible characters, and what word processors make of quotes, minus signs and parentheses. */
const LOOK_ALIKE = /(?!\s)[\p{Cc}\p{Cf}‘’“”„‐‑–—−（）]/u;

interface Slip {
  /** In the source text. */
  readonly offset: number;
  readonly hint: string;
}

/** Warns of the first name that was probably meant to be something else. */
export async function warnOfLookAlikes(machine: AnyMachine, { name, text }: Source): Promise<void> {
  const slip = pastedCharacter(machine, text) ?? missingDot(machine, text);
  if (!slip) return;
  const lines = text.slice(0, slip.offset).split(/\r\n?|\n/);
  const place = `${name}:${lines.length}:${[...(lines.at(-1) as string)].length + 1}`;
  return note(`warning: ${place}: ${slip.hint}`);
}

function pastedCharacter(machine: AnyMachine, text: string): Slip | undefined {
  if (!/[^\s!-~]/.test(text)) return undefined;
  for (const { kind, start, end } of machine.tokens(text)) {
    const found = kind === "name" ? LOOK_ALIKE.exec(text.slice(start, end)) : null;
    if (!found) continue;
    const code = (found[0].codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
    const hint = `U+${code} makes this word a NAME; retype it in plain ASCII`;
    return { offset: start + found.index, hint };
  }
  return undefined;
}

function missingDot(machine: AnyMachine, text: string): Slip | undefined {
  const stacks = machine.stacks.map(({ name }) => name).join("|");
  if (!new RegExp(`\\b(${stacks})[^\\s.]`, "i").test(text)) return undefined;
  const meant = new Map<string, string>();
  for (const { name } of machine.instructions) {
    for (const joint of ["", "_"]) meant.set(name.replace(".", joint), name);
  }
  // A program that binds names may well have a FLOATMAX of its own.
  const bindsNames = /\.DEFINE/i.test(text) || machine.bindings().size > 0;
  for (const { kind, start, end } of machine.tokens(text)) {
    const word = kind === "name" ? text.slice(start, end).toUpperCase() : "";
    if (!meant.has(word) || (bindsNames && /^\w+$/.test(word))) continue;
    return { offset: start, hint: `\`${word}\` is a NAME. Did you mean \`${meant.get(word)}\`?` };
  }
  return undefined;
}
