import type { Form, Operand } from "@pushvm/core";

export type Table = Record<string, Form>;
export type Chooser = Extract<Form, CallableFunction>;

export const lenient = (code: string): Form => ({ code, lenient: true });

/** The instructions that have a twin which takes a character for a string. */
const WITH_TWINS =
  "CONTAINS INDEXOF OCCURRENCES BEFORE AFTER BEFORELAST AFTERLAST REPLACE REPLACEFIRST REMOVE".split(
    " ",
  );
const OF_CHARACTERS_TOO = "= =:not < > UPPERCASE LOWERCASE".split(" ");

/** Forms by stack and name. Every other language takes a character for a short string, so that has the same. */
export function tableOf(stacks: Readonly<Record<string, Table>>): Table {
  const table: Table = {};
  for (const [stack, forms] of Object.entries(stacks)) {
    for (const [name, form] of Object.entries(forms)) {
      table[name.startsWith(":") ? stack + name : `${stack}.${name}`] = form;
      if (stack !== "STRING") continue;
      if (WITH_TWINS.includes(name)) table[`STRING.${name}CHAR`] = form;
      if (OF_CHARACTERS_TOO.includes(name)) table[`CHAR.${name}`] = form;
      if (name === "CONCAT") table["STRING.APPEND"] = form;
    }
  }
  return table;
}

export function mapped<Value>(
  record: Readonly<Record<string, Value>>,
  prefix: string,
  form: (value: Value) => Form,
): Table {
  return Object.fromEntries(
    Object.entries(record).map(([name, value]) => [prefix + name, form(value)]),
  );
}

export const numberIn = ({ value }: Operand): number | undefined =>
  typeof value === "number" ? value : undefined;

/** The text of a constant that is not empty. */
export const textIn = ({ value }: Operand): string | undefined =>
  typeof value === "string" && value !== "" ? value : undefined;

/** A count, where one below 0 is 0. `max` is the language's name for the greater of two. */
export function count(operand: Operand, max: string): string {
  const known = numberIn(operand);
  return known === undefined ? `${max}(${operand}, 0)` : String(Math.max(known, 0));
}

/** One more than a count. */
export function after(operand: Operand, max: string): string {
  const known = numberIn(operand);
  return known === undefined ? `${max}(${operand}, 0) + 1` : String(Math.max(known, 0) + 1);
}

export const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Both tables, with the second's forms for the arguments that the first's do not take. */
export function preferring(first: Table, second: Table): Table {
  const written = (form: Form | undefined, ...given: Parameters<Chooser>) =>
    typeof form === "function" ? form(...given) : form;
  const choosers = Object.keys(first).map((key): [string, Chooser] => [
    key,
    (...given) => written(first[key], ...given) ?? written(second[key], ...given),
  ]);
  return { ...second, ...Object.fromEntries(choosers) };
}
