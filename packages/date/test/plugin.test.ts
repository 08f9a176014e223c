import { createMachine } from "@pushvm/core";
import { date } from "@pushvm/date";
import { expect, test } from "vitest";
import { apply, machine } from "./support.ts";

test("it runs without the text plugin, and then has no patterns", () => {
  const alone = createMachine({ plugins: [date] });
  alone.run("DATE[2024-01-31T09:30] 1 DATE.ADDMONTHS");
  expect(alone.snapshot().DATE).toEqual(["2024-02-29T09:30:00"]);
  expect(alone.instructions.map(({ name }) => name)).not.toContain("DATE.PARSE");
});

test.each(["2023-02-29", "0000-12-31", "2024-03-05T24:00", "2024-3-5", ""])(
  "DATE[%s] is no literal and no value",
  (text) => {
    expect(() => machine.parse(`DATE[${text}]`)).toThrow("This is no date");
    expect(() => machine.push("DATE", text)).toThrow("years 1 to 9999");
  },
);

test("a result outside the years 1 to 9999 is declined", () => {
  expect(apply("ADDDAYS", "9999-12-31", 1)).toBeUndefined();
  expect(apply("ADDMONTHS", "0001-01-31", -1)).toBeUndefined();
  expect(apply("ADDYEARS", "2024-01-01", 2 ** 31 - 1)).toBeUndefined();
  expect(apply("ADDHOURS", "2024-01-01", 1e308)).toBeUndefined();
  expect(apply("FROMPARTS", 2024, 13, -30)).toBeUndefined();
});

test("a written date keeps to the limit on strings", () => {
  machine.reset();
  machine.run('DATE[2024-09-04] "MMMM" DATE.FORMAT', { maxStringLength: 8 });
  expect(machine.snapshot().STRING).toEqual(["MMMM"]);
});

test("a batch gives what single runs give", () => {
  const values = Array.from({ length: 40 }, (_, day) => `${day}/2/2024`);
  const batch = machine.batch({ SENT: { stack: "STRING", values } });
  const runs = batch.run('SENT "d/M/y" DATE.PARSE 1 DATE.ADDDAYS "d MMM" DATE.FORMAT');
  expect(runs.tops("STRING").slice(28, 31)).toEqual(["29 Feb", "1 Mar", "d MMM"]);
});

test("every example shows its instruction at work", () => {
  for (const { name, example } of date.instructions) {
    machine.reset();
    machine.load(example);
    while (machine.step().status === "running");
    expect(machine.declined, name).toBe(false);
  }
});
