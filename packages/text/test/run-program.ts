// Runs a program under limits given as JSON, reads every string that it leaves, and prints its status.
import { createMachine } from "@pushvm/core";
import { text } from "@pushvm/text";

const [source, limits] = process.argv.slice(2);
const machine = createMachine({ plugins: [text], limits: JSON.parse(limits) });
const { status } = machine.run(source);
const { STRING = [] } = machine.snapshot();
process.stdout.write(STRING.every((value) => value.isWellFormed()) ? status : "ill-formed");
