import { note } from "../output.ts";
import type { AnyMachine } from "./machine.ts";
import type { Source } from "./source.ts";

/** Invisible characters, and what word processors make of quotes, minus signs and parentheses. */
const LOOK_ALIKE = /(?!\s)[\p{Cc}\p{Cf}‘’“”„‐‑–—−（）]/u;

/** Any word is a name, so pasted text such as `−5` would run without error and push no number. */
export async function warnOfLookAlikes(machine: AnyMachine, { name, text }: Source): Promise<void> {
  if (!/[^\s!-~]/.test(text)) return;
  for (const { kind, start, end } of machine.tokens(text)) {
    const found = kind === "name" ? LOOK_ALIKE.exec(text.slice(start, end)) : null;
    if (!found) continue;
    const lines = text.slice(0, start + found.index).split(/\r\n?|\n/);
    const place = `${name}:${lines.length}:${[...(lines.at(-1) as string)].length + 1}`;
    const code = (found[0].codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
    return note(`warning: ${place}: U+${code} makes this word a NAME; retype it in plain ASCII`);
  }
}
