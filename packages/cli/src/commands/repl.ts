import { Command } from "commander";
import { EXIT, report } from "../errors.ts";
import { type MachineFlags, machineFor, withMachineFlags } from "../machine/machine.ts";
import { note, print } from "../output.ts";
import { printable } from "../printable.ts";
import { complete } from "../repl/complete.ts";
import { runDirective } from "../repl/directives.ts";
import { Entry } from "../repl/entry.ts";
import { Prompt } from "../repl/prompt.ts";
import { Session, Stopped } from "../repl/session.ts";

export const command: Command = withMachineFlags(
  new Command("repl").description("enter code line by line and watch the stacks"),
).action(repl);

async function repl(flags: MachineFlags): Promise<void> {
  // Or CODE would fill up with every line that was entered.
  const session = new Session(await machineFor(flags, { topLevelPushCode: false }));
  const entry = new Entry(session.machine);
  const prompt = new Prompt({
    complete: (line) => complete(line, session.machine),
    interrupt(hadText) {
      const hadEntry = entry.take() !== "";
      if (!session.interrupt() && !hadText && !hadEntry) void note("Ctrl-D or :quit leaves.");
    },
  });

  const attempt = async (action: () => Promise<string>): Promise<void> => {
    try {
      await print(await action());
    } catch (thrown) {
      if (thrown instanceof Stopped) await note(thrown.message);
      const exitCode = thrown instanceof Stopped ? EXIT.unfinished : report(thrown);
      // A person has seen the failure and gone on; a script has not.
      if (!prompt.isTerminal) process.exitCode ??= exitCode;
    }
  };
  const runEntry = async (): Promise<void> => {
    const { isBlank } = entry;
    const text = entry.take();
    if (!isBlank) await attempt(() => session.run({ name: "<entry>", text }));
  };

  if (prompt.isTerminal) {
    await note(`Stacks are shown top first. Seed ${printable(session.machine.seed)}. Try :help.`);
  }
  try {
    for await (const line of prompt.lines(() => (entry.isOpen ? "... " : "push> "))) {
      const directive = entry.isOpen ? "" : line.trim();
      if (directive.toLowerCase() === ":quit") break;
      if (directive.startsWith(":")) await attempt(() => runDirective(directive, session));
      else {
        entry.add(line);
        if (!entry.isOpen) await runEntry();
      }
    }
    // An entry that is still open gets its syntax error.
    await runEntry();
  } finally {
    prompt.close();
  }
}
