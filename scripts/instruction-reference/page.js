// The text of docs/instructions.md, from the declarations of the bundled instructions.
import { createMachine } from "@pushvm/core";
import { date } from "@pushvm/date";
import { text } from "@pushvm/text";
import { vectors } from "@pushvm/vector";

export const COMMAND = "node scripts/instruction-reference/write.js";

const SEED = "1";
/** Its examples stand for those of every stack. Unlike INTEGER, its items never look like an index. */
const MODEL_STACK = "FLOAT";
/** The items of these stacks do not show their type. */
const LABELLED_STACKS = ["CODE", "NAME"];

const machine = createMachine({
  plugins: [vectors, text, date],
  seed: SEED,
  topLevelPushCode: false,
});
const { instructions, stacks } = machine;
const byName = new Map(instructions.map((instruction) => [instruction.name, instruction]));

const code = (source) => `\`${source}\``;
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
const table = (heads, rows) => [heads, heads.map(() => "---"), ...rows].map(row).join("\n");

/** `NOOP` belongs to no stack, and is listed with EXEC. */
const stackOf = ({ name }) => (name.includes(".") ? name.slice(0, name.indexOf(".")) : "EXEC");
const operationOf = ({ name }) => name.slice(name.indexOf(".") + 1);
const instructionsOf = (stack) => instructions.filter((each) => stackOf(each) === stack);

function isOnEveryStack(instruction) {
  const operation = operationOf(instruction);
  return stacks.every(({ name }) => name === "NAME" || byName.has(`${name}.${operation}`));
}

function stackText(stack) {
  const size = machine.size(stack);
  const items = Array.from({ length: size }, (_, index) => machine.print(stack, size - 1 - index));
  // The last digits of a sine or a power may differ between JavaScript engines.
  const shown = code(items.join(" ").replace(/(\.\d{4})\d{6,}/g, "$1…"));
  return LABELLED_STACKS.includes(stack) ? `${stack} ${shown}` : shown;
}

function resultOf({ name, example }) {
  machine.reset();
  const { status } = machine.run(example);
  if (status !== "done") throw new Error(`The example of ${name} ends with ${status}`);
  return Object.keys(machine.snapshot()).map(stackText).join(", ") || "nothing";
}

function signatureOf({ takes, gives, reaches }) {
  const effect = takes.length + gives.length > 0 ? [...takes, "→", ...gives].join(" ") : "";
  return [effect, reaches.length > 0 ? `(${reaches.join(" ")})` : ""].join(" ").trim();
}

function instructionTable(listed, reword = (words) => words) {
  return table(
    ["Instruction", "Stacks", "Effect", "Example", "Leaves"],
    listed.map((instruction) => [
      code(reword(instruction.name)),
      reword(signatureOf(instruction)),
      reword(instruction.doc),
      code(instruction.example),
      resultOf(instruction),
    ]),
  );
}

function stackTable() {
  return table(
    ["Stack", "Id", "Plugin", "Instructions"],
    stacks.map(({ name, id }) => [
      `[${name}](#${name.toLowerCase()})`,
      String(id),
      code(byName.get(`${name}.ID`).plugin),
      String(instructionsOf(name).length),
    ]),
  );
}

function stackSection({ name }) {
  const own = instructionsOf(name).filter((instruction) => !isOnEveryStack(instruction));
  return `## ${name}\n\n${instructionTable(own)}`;
}

export function page() {
  const shared = instructionsOf(MODEL_STACK).filter(isOnEveryStack);
  const generalise = (words) => words.replaceAll(MODEL_STACK, "T").replace(/(?<=id), \d+/, "");
  return `<!-- Generated from the declarations by \`${COMMAND}\`. Do not edit. -->

# Instructions

These are the ${instructions.length} instructions of \`@pushvm/core\`, \`@pushvm/vector\`, \`@pushvm/text\` and \`@pushvm/date\`.
[The language](language.md) has the rules that they share, and \`pushvm instructions PATTERN\` searches them.

- Items are listed in push order, so in \`a b → c\` the top argument is \`b\`. The top of EXEC runs next.
- **Stacks** gives the arguments, then what is there in their place. The instruction also reads or changes
  the stacks in parentheses.
- **Leaves** gives each stack that is not empty after the example, in push order. The examples run with
  seed ${SEED}, and without the program's own copy on CODE.
- An instruction that lacks an argument, or has no valid result, is a NOOP: it changes nothing.

${stackTable()}

## Every stack

\`T\` is any stack, a plugin's included. NAME alone has no \`DEFINE\`.

${instructionTable(shared, generalise)}

${stacks.map(stackSection).join("\n\n")}
`;
}
