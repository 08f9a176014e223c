import { createMachine } from "@pushvm/core";
import { describe, expect, it } from "vitest";
import { itDeclines, itLeaves } from "../../../../test/support/results.ts";

const quoted = (...items) => items.map((item) => `CODE.QUOTE ${item}`).join(" ");

describe("building", () => {
  itLeaves([
    [`${quoted("A", "( B C )")} CODE.APPEND`, { CODE: ["( A B C )"] }],
    [`${quoted("( A )", "B")} CODE.CONS`, { CODE: ["( ( A ) B )"] }],
    [`${quoted("( )", "B")} CODE.LIST`, { CODE: ["( ( ) B )"] }],
    [`${quoted("X", "( A ( B ) )")} 3 CODE.INSERT`, { CODE: ["( A ( X ) )"] }],
    [`${quoted("X", "( A ( B ) )")} -4 CODE.INSERT`, { CODE: ["X"] }],
    [`${quoted("( A )", "A", "( A ( A ) )")} CODE.SUBST`, { CODE: ["( ( A ) ( ( A ) ) )"] }],
    ["2.0 CODE.FROMFLOAT TRUE CODE.FROMBOOLEAN", { CODE: ["TRUE", "2.0"] }],
  ]);
});

describe("taking apart", () => {
  itLeaves([
    [`${quoted("( ( A ) B )")} CODE.CAR`, { CODE: ["( A )"] }],
    [`${quoted("A")} CODE.CDR`, { CODE: ["( )"] }],
    [`${quoted("( A B C )")} -4 CODE.NTH`, { CODE: ["B"] }],
    [`${quoted("( A B C )")} -2147483648 CODE.NTH`, { CODE: ["C"] }],
    [`${quoted("( )")} 3 CODE.NTH`, { CODE: ["( )"] }],
    [`${quoted("A")} 0 CODE.NTHCDR`, { CODE: ["( A )"] }],
    [`${quoted("( ( A B ) C )")} 4 CODE.EXTRACT`, { CODE: ["C"] }],
    [`${quoted("A", "( ( B A ) A )")} CODE.CONTAINER`, { CODE: ["( B A )"] }],
    [`${quoted("( A )", "( A )")} CODE.CONTAINER`, { CODE: ["( )"] }],
  ]);
  itDeclines([`${quoted("A")} CODE.CAR`, `${quoted("( )")} CODE.CAR`]);
});

describe("asking", () => {
  itLeaves([
    [`${quoted("1", "1.0")} CODE.=`, { BOOLEAN: [false] }],
    [`${quoted("( 0.0 a )", "( -0.0 A )")} CODE.=`, { BOOLEAN: [true] }],
    [`${quoted("( A ( B ) )")} CODE.DUP CODE.LENGTH CODE.SIZE`, { INTEGER: [4, 2] }],
    [`${quoted("( )")} CODE.DUP CODE.ATOM CODE.NULL`, { BOOLEAN: [true, false] }],
    [`${quoted("( A ( B ) )", "B")} CODE.CONTAINS`, { BOOLEAN: [true] }],
    [`${quoted("B", "( A ( B ) )")} CODE.MEMBER`, { BOOLEAN: [false] }],
    [`${quoted("B", "( A B B )")} CODE.POSITION`, { INTEGER: [1] }],
    [`${quoted("( A A B )", "( A C )")} CODE.DISCREPANCY`, { INTEGER: [5] }],
  ]);
});

it("CODE.INSTRUCTIONS lists every loaded instruction", () => {
  const machine = createMachine();
  machine.run("CODE.INSTRUCTIONS");
  expect(machine.peek("CODE")).toBe(
    `( ${machine.instructions.map(({ name }) => name).join(" ")} )`,
  );
});
