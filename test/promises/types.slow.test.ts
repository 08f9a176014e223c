import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../docs/pages.ts";
import { releases, today } from "./releases.ts";
import { typeBreaks } from "./type-breaks.ts";

/** Growth that the comparison cannot tell from a break. Each has its reason. */
const ACCEPTED = [
  // The machine makes every context; a program only receives one.
  "@pushvm/core: Context.parse is required",
  // New reasons for an unsolved result. "fit" also comes to a search with a limit, where a formula
  // corrects a solution that only spelled out noise.
  '@pushvm/evolve: Evolution.ended was "solved", and is "fit"',
  '@pushvm/evolve: Evolution.ended was "solved", and is "exhausted"',
  // A plugin writes roles, and may now write more. Only new instructions have these.
  ...["pattern", "unit", "step"].map(
    (role) => `@pushvm/core: Instruction.usage.roles was "delimiter", and is "${role}"`,
  ),
];

test.each(releases)("what compiled against $name still compiles", ({ folder, json }) => {
  const entries = Object.keys(json("exports.json")).map((specifier) => {
    const [, name, subpath = "index"] = specifier.split("/");
    const { types } = today.entries.find((entry) => entry.specifier === specifier);
    return { specifier, released: join(folder, "types", name, `${subpath}.d.ts`), current: types };
  });
  expect(typeBreaks(entries).filter((each) => !ACCEPTED.includes(each))).toEqual([]);
});

const scratch = scratchFolder();

test("the comparison finds each kind of break, and lets a type grow", () => {
  const [released, current] = [join(scratch, "released.d.ts"), join(scratch, "current.d.ts")];
  writeFileSync(
    released,
    `export function removed(): void;
    export type Removed = 1;
    export function demands(options: { a: 1 }): void;
    export function needs(a: 1): void;
    export function gives(): "a";
    export interface Options { kept?: 1; dropped?: 1 }
    export function create(): { run(program: string | number): void };
    export function grows(options: { a: 1 }): { a: 1 };`,
  );
  writeFileSync(
    current,
    `export function demands(options: { a: 1; b: 1 }): void;
    export function needs(a: 1, b: 1): void;
    export function gives(): "a" | "b";
    export interface Options { kept?: 1 }
    export function create(): { run(program: string): void };
    export function grows(options: { a: 1 | 2; b?: 1 }, more?: 1): { a: 1; b: 1 };`,
  );
  expect(typeBreaks([{ specifier: "x", released, current }]).sort()).toEqual([
    "x: Options.dropped is gone",
    "x: Removed is gone",
    "x: create().run() was number, and is string",
    "x: demands().b is required",
    'x: gives() was "a", and is "b"',
    "x: needs() needs more",
    "x: removed is gone",
  ]);
});
