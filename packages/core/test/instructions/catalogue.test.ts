import { createMachine } from "@pushvm/core";
import { expect, it } from "vitest";

const EVERY_STACK = "= DUP FLUSH POP ROT SHOVE STACKDEPTH SWAP YANK YANKDUP";
const LOOPS = "DO*COUNT DO*RANGE DO*TIMES";
const ARITHMETIC = "% * + - / < > MAX MIN";

/** The instructions of the Push 3.0 description (Spector, Perry, Klein and Keijzer, 2004). */
const PUSH3 = Object.entries({
  BOOLEAN: "AND DEFINE FROMFLOAT FROMINTEGER NOT OR RAND",
  CODE: `${LOOPS} APPEND ATOM CAR CDR CONS CONTAINER CONTAINS DEFINE DEFINITION DISCREPANCY DO DO*
    EXTRACT FROMBOOLEAN FROMFLOAT FROMINTEGER FROMNAME IF INSERT INSTRUCTIONS LENGTH LIST MEMBER NOOP
    NTH NTHCDR NULL POSITION QUOTE RAND SIZE SUBST`,
  EXEC: `${LOOPS} DEFINE IF K S Y`,
  FLOAT: `${ARITHMETIC} COS DEFINE FROMBOOLEAN FROMINTEGER RAND SIN TAN`,
  INTEGER: `${ARITHMETIC} DEFINE FROMBOOLEAN FROMFLOAT RAND`,
  NAME: "QUOTE RAND RANDBOUNDNAME",
}).flatMap(([stack, own]) => `${EVERY_STACK} ${own}`.split(/\s+/).map((op) => `${stack}.${op}`));

const { instructions } = createMachine();

it("has all 142 instructions of Push3", () => {
  expect(new Set(PUSH3).size).toBe(142);
  expect(instructions.map(({ name }) => name)).toEqual(expect.arrayContaining(PUSH3));
});

it("gives each instruction one line of documentation and an example that uses it", () => {
  for (const { name, doc, example } of instructions) {
    expect(doc, name).toMatch(/^.+\.$/);
    expect(example.split(" "), name).toContain(name);
  }
});
