import type { RunResult } from "@pushvm/core";
import type { AnyMachine } from "../machine/machine.ts";
import { holdsCode } from "../machine/stacks.ts";
import { note, print, write } from "../output.ts";
import { counted } from "../printable.ts";

/** A stack is exact up to this many characters of JSON. */
const MAX_LENGTH = 64 * 2 ** 20;
/** A longer one is the work of a runaway program, and only about this much of its top is kept. */
const CUT_LENGTH = 2 ** 16;

/** Prints the result and the snapshot, holding one stack's text at a time. */
export async function printJson(machine: AnyMachine, result: RunResult): Promise<void> {
  const { status, steps } = result;
  const head = JSON.stringify({ status, steps, seed: machine.seed }).slice(0, -1);
  await write(process.stdout, `${head},"stacks":{`);
  const omitted: Record<string, number> = {};
  const stacks = machine.stacks.filter(({ name }) => machine.size(name) > 0);
  for (const [index, { name }] of stacks.entries()) {
    const items = itemsAsJson(machine, name);
    if (items.length < machine.size(name)) omitted[name] = machine.size(name) - items.length;
    await write(process.stdout, `${index > 0 ? "," : ""}"${name}":[${items.join()}]`);
  }
  const cut = Object.entries(omitted);
  await print(cut.length > 0 ? `},"omitted":${JSON.stringify(omitted)}}` : "}}");
  for (const [name, count] of cut) {
    const size = `${MAX_LENGTH / 2 ** 20} MiB`;
    await note(
      `note: ${name} is over ${size} as JSON, so "stacks" omits ${counted(count, "item")}`,
    );
  }
}

function itemsAsJson(machine: AnyMachine, stack: string): string[] {
  const items: string[] = [];
  let length = 0;
  let keptIfCut = 0;
  for (let depth = 0; depth < machine.size(stack); depth++) {
    const item = JSON.stringify(
      holdsCode(stack)
        ? machine.print(stack, depth, MAX_LENGTH - length)
        : (machine.peek(stack, depth) ?? null),
    );
    if (length + item.length > MAX_LENGTH) return items.slice(0, keptIfCut);
    if (length < CUT_LENGTH) keptIfCut++;
    length += item.length + 1;
    items.push(item);
  }
  return items;
}
