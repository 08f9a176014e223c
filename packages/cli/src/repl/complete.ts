import { readdirSync } from "node:fs";
import type { CompleterResult } from "node:readline";
import type { AnyMachine } from "../machine/machine.ts";
import { printable } from "../printable.ts";
import { DIRECTIVES, pathFrom } from "./directives.ts";

/** What could stand for the end of the line, and that end. */
export function complete(line: string, machine: AnyMachine): CompleterResult {
  const [, folder, file] = /^\s*:load\s+(.*\/|)(.*)$/i.exec(line) ?? [];
  if (file !== undefined) return matches(filesIn(pathFrom(folder || ".")), file, file);
  const word = line.split(/[\s()]/).at(-1) as string;
  if (/^\s*:\w*$/.test(line)) return matches(DIRECTIVES, word.toLowerCase(), word);
  const instructions = machine.instructions.map(({ name }) => name);
  const words = [...instructions, ...machine.bindings().keys(), "TRUE", "FALSE"];
  // Hundreds of instructions are no help, so their stacks come first.
  const choices = word.includes(".") ? words : words.map((each) => each.replace(/\..*/, "."));
  return matches(choices, word.toUpperCase(), word);
}

function matches(choices: readonly string[], prefix: string, typed: string): CompleterResult {
  const found = choices.filter((each) => each.startsWith(prefix) && printable(each) === each);
  return [[...new Set(found)].sort(), typed];
}

function filesIn(folder: string): string[] {
  try {
    const files = readdirSync(folder, { withFileTypes: true });
    return files.map((file) => (file.isDirectory() ? `${file.name}/` : file.name));
  } catch {
    return [];
  }
}
