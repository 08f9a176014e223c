import type { Code } from "@pushvm/core";
import { messageOf, UsageError } from "../errors.ts";
import type { AnyMachine } from "../machine/machine.ts";
import { compile } from "../machine/source.ts";

export function pushInput(machine: AnyMachine, text: string): void {
  machine.push("EXEC", parseLiteral(machine, "--push", text));
  machine.step();
}

export function defineInput(machine: AnyMachine, name: string, text: string): void {
  const literal = parseLiteral(machine, `--define ${name}`, text);
  try {
    machine.define(name, literal);
  } catch (thrown) {
    throw new UsageError(`--define: ${messageOf(thrown)}`);
  }
}

function parseLiteral(machine: AnyMachine, flag: string, text: string): Code {
  let code: Code;
  try {
    code = compile(machine, "parse", { name: flag, text });
  } catch (thrown) {
    throw new UsageError(messageOf(thrown));
  }
  const [first, second] = machine.tokens(text);
  if (first?.kind === "literal" && !second) return code;
  throw new UsageError(
    `${flag} takes one literal, such as 7, 1.5, TRUE, 'INT[1,2]' or '"some text"'; got '${text}'`,
  );
}
