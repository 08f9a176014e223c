// The strategy knows a type only by what its plugin declares.
import { createMachine } from "@pushvm/core";
import { languageOf } from "@pushvm/expression";
import { text } from "@pushvm/text";
import { expect, test } from "vitest";
import address from "../../../../examples/address.js";
import { answersOf, rows } from "./support.ts";

const language = languageOf(createMachine({ plugins: [text, address] }));

test.each([
  [
    "a declared move",
    "in 10.1.77.9 | 10.1.64.0/20",
    "172.16.200.41 out | 172.16.192.0/20",
    "at 10.9.130.7 | 10.9.128.0/20",
  ],
  ["a fitted step", "10.1.77.9 | 10.1.77.25", "10.0.0.100 | 10.0.0.116", "10.0.3.250 | 10.0.4.10"],
  [
    "two columns",
    "10.0.0.9 | 10.0.1.2 | #249",
    "10.4.0.1 | 10.4.0.78 | #77",
    "10.0.255.0 | 10.1.0.0 | #256",
  ],
])("addresses get %s", (_, ...lines) => {
  const all = rows(...lines);
  const last = all.pop();
  expect(answersOf(all, [last.slice(0, -1)], language)[0]).toEqual([last.at(-1)]);
});
