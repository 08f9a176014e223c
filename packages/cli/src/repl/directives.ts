import { homedir } from "node:os";
import { resolve } from "node:path";
import { findInstructions } from "@pushvm/core";
import { STDIN } from "../files/read.ts";
import { describeInstructions } from "../instruction-help.ts";
import type { AnyMachine } from "../machine/machine.ts";
import { readSource } from "../machine/source.ts";
import { printable } from "../printable.ts";
import type { Session } from "./session.ts";

const HELP = `Enter Push code, such as 2 3 INTEGER.+. An entry runs once its parentheses close.
Tab completes a word, and Ctrl-C stops a run or drops the entry.

:help NAME  describe the instructions that match, or a defined name
:undo       take back the last entry, :load or :reset
:reset      empty the stacks and forget all definitions
:load FILE  run a program on the stacks as they are
:quit       leave, as Ctrl-D does`;

export const DIRECTIVES: readonly string[] = HELP.match(/^:\w+/gm) as string[];

/** Carries out a line that starts with a colon, and gives what to show. */
export async function runDirective(line: string, session: Session): Promise<string> {
  const [word = ""] = line.split(/\s/, 1);
  const name = word.toLowerCase();
  const argument = line.slice(word.length).trim();
  switch (name) {
    case ":help":
      return argument ? helpOn(argument, session.machine) : HELP;
    case ":load":
      if (!argument || argument === STDIN) throw new Error(":load needs a file");
      return session.run(await readSource(pathFrom(argument)), { isWholeProgram: true });
  }
  if (!DIRECTIVES.includes(name)) {
    throw new Error(`unknown command ${word}; the commands are ${DIRECTIVES.join(" ")}`);
  }
  if (argument) throw new Error(`${name} takes no argument`);
  return name === ":undo" ? session.undo() : session.reset();
}

/** No shell stands between the user and the REPL, to take off quotes and expand `~`. */
export function pathFrom(typed: string): string {
  const path = typed.replace(/^(["'])(.*)\1$/, "$2");
  return path.startsWith("~/") ? resolve(homedir(), path.slice(2)) : path;
}

function helpOn(topic: string, machine: AnyMachine): string {
  const name = topic.toUpperCase();
  const definition = machine.bindings().get(name);
  if (definition) {
    // Only what is on a stack can be printed in part.
    const scratch = machine.clone();
    scratch.push("CODE", definition);
    return printable(`${name} is ${scratch.print("CODE", 0, 1000)}`);
  }
  const found = findInstructions(machine.instructions, name);
  if (found.length === 0) throw new Error(`no instruction matches ${topic}`);
  const exact = found.filter((each) => each.name === name);
  return describeInstructions(exact.length > 0 ? exact : found);
}
