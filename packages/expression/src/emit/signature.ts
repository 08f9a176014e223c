// What both kinds of module have in common: a function of one row.
import { keyText, quoted } from "../print/values.ts";
import { indented } from "./block.ts";
import type { Screened } from "./screening.ts";

export interface Column extends Omit<Screened, "identifier"> {
  readonly name: string;
  readonly stack: string;
}

export interface Parameter extends Screened {
  readonly heading: string;
  readonly type: string;
}

const LINE = 100;

export const key = (heading: string): string =>
  heading === "__proto__" ? quoted(heading) : keyText(heading);

/** `{ a, b }`, on one line or one for each member. */
export function braces(members: readonly string[], separator: "," | ";", isLong: boolean): string {
  if (members.length === 0) return "{}";
  if (!isLong) return `{ ${members.join(`${separator} `)} }`;
  return ["{", ...indented(members.map((each) => each + separator)), "}"].join("\n");
}

export function member(heading: string, code: string, keyOf = keyText): string {
  return heading === code ? code : `${keyOf(heading)}: ${code}`;
}

export function resultType(outputs: readonly Column[], typeOf: (stack: string) => string): string {
  const types = outputs.map(({ stack }) => typeOf(stack));
  if (outputs.length === 1) return `${types[0]} | null`;
  const members = outputs.map(({ name }, at) => `${key(name)}: ${types[at]}`);
  return `${braces(members, ";", false)} | null`;
}

/** `result` is the return type, or `undefined` for JavaScript. */
export function defaultFunction(
  name: string,
  parameters: readonly Parameter[],
  result: string | undefined,
  body: readonly string[],
): string {
  const pattern = parameters.flatMap((each) =>
    each.identifier ? [member(each.heading, each.identifier, key)] : [],
  );
  const types = parameters.map(
    (each) => `${key(each.heading)}${each.identifier ? "" : "?"}: ${each.type}`,
  );
  const head = (isLong: boolean): string => {
    const row =
      pattern.length === 0 ? "_row" : braces(pattern, ",", isLong && pattern.join().length > 50);
    const typed =
      result === undefined ? `${row})` : `${row}: ${braces(types, ";", isLong)}): ${result}`;
    return `export default function ${name}(${typed} {`;
  };
  return [head(head(false).length > LINE), ...indented(body), "}"].join("\n");
}

/** Text from a user, as a comment that it cannot end. */
export function comment(text: string): string {
  const lines = text.replaceAll("*/", "*\\/").split("\n");
  if (lines.length === 1) return `/** ${lines[0]} */`;
  return ["/**", ...lines.map((line) => ` * ${line}`), " */"].join("\n");
}
