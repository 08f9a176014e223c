// A program written against a release keeps working: nothing that it offered is removed or narrowed.
import { describe, expect, test } from "vitest";
import { releases, today } from "./releases.ts";

const isRequired = (placeholder) => placeholder.startsWith("<");
const commands = today.commands();

describe.each(releases)("of release $name", ({ json }) => {
  test("every export is there", async () => {
    expect(await today.exports()).toMatchObject(json("exports.json"));
  });

  test("every instruction has its stacks, and does to its example what it did", async () => {
    const recorded = json("instructions.json");
    const instructions = JSON.parse(JSON.stringify(await today.instructions(recorded)));
    const kept = Object.keys(recorded).map((name) => [name, instructions[name]]);
    expect(Object.fromEntries(kept)).toEqual(recorded);
  });

  test("every command takes its arguments and flags", () => {
    for (const [name, before] of Object.entries(json("commands.json"))) {
      expect(commands).toHaveProperty(name);
      const now = commands[name];
      expect(now.arguments.length, name).toBeGreaterThanOrEqual(before.arguments.length);
      for (const [index, argument] of now.arguments.entries()) {
        const old = before.arguments[index] ?? "";
        expect(isRequired(old) || !isRequired(argument), `${name} ${argument}`).toBe(true);
        expect(argument.includes("...") || !old.includes("..."), `${name} ${old}`).toBe(true);
      }
      for (const [flag, { value, choices }] of Object.entries(before.flags)) {
        const kept = now.flags[flag];
        expect(kept, `${name} ${flag}`).toBeDefined();
        expect(kept.value[0], `the value of ${name} ${flag}`).toBe(value[0]);
        if (kept.choices) expect(kept.choices).toEqual(expect.arrayContaining(choices ?? ["any"]));
      }
    }
  });
});
