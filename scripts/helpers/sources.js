// Exported code needs its helpers as source text. Each folder below holds functions that instructions
// run as they stand, and a generated file holds the text of the same functions. So such a function keeps
// its signature on one line, names no type after it, and uses nothing but the folder's other functions.
import { readdirSync, readFileSync } from "node:fs";

/** Each folder of functions, with the file that is written from it. */
export const HELPER_FOLDERS = {
  "packages/date/src/plain": "packages/date/src/notation/helpers.ts",
  "packages/text/src/numbers/plain": "packages/text/src/numbers/helpers.ts",
  "packages/core/src/instructions/rounding/plain":
    "packages/core/src/instructions/rounding/helpers.ts",
};

export const ROOT = new URL("../../", import.meta.url);

function functionsIn(folder) {
  const files = readdirSync(new URL(folder, ROOT)).sort();
  const text = files
    .map((file) => readFileSync(new URL(`${folder}/${file}`, ROOT), "utf8"))
    .join("");
  const found = [...text.matchAll(/^(?:export )?(function (\w+)\(.*?^\})/gms)];
  const broken = found.find(([, source]) => !/^.*\): .* \{\n/.test(source));
  if (broken) throw new Error(`The signature of ${broken[2]} must fit on one line`);
  return new Map(found.map(([, source, name]) => [name, source]));
}

/** The function, after all that it calls. */
function needs(name, functions, seen = new Set()) {
  if (seen.has(name) || !functions.has(name)) return [];
  seen.add(name);
  const calls = [...functions.get(name).matchAll(/(?<![.\w])(\w+)\(/g)];
  return [...calls.flatMap(([, called]) => needs(called, functions, seen)), name];
}

/** The text of the generated file. */
export function helperModule(folder) {
  const functions = functionsIn(folder);
  const names = [...functions.keys()];
  const quoted = (source) => `\`${source.replace(/\\|`|\$(?=\{)/g, "\\$&")}\``;
  return `// Generated from ${folder} by scripts/helpers/write.js.

${names.map((name) => `const ${name} = ${quoted(functions.get(name))};`).join("\n\n")}

// biome-ignore format: generated
type Name = ${names.map((name) => `"${name}"`).join(" | ")};

/** The source of each function, after that of the functions which it needs. */
// biome-ignore format: generated
export const HELPERS: Readonly<Record<Name, readonly string[]>> = {
${names.map((name) => `  ${name}: [${needs(name, functions).join(", ")}],`).join("\n")}
};
`;
}
