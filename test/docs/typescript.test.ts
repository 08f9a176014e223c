// Each `ts` block of the manual is compiled and run on its own. A comment after a statement on one
// line is a claim: `// => value`, `// prints text`, `// throws Name: message` or
// `// compile error: reason`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/workspace.js";
import { blocksOf, pages, scratchFolder } from "./pages.ts";

const CLAIM = /^(.*); \/\/ (=>|prints|throws|compile error:) (.*)$/gm;
const RUN_TIME_CLAIM = /\/\/ ?(=>|prints|throws)/g;
const claims = fileURLToPath(new URL("claims.ts", import.meta.url));
const folder = scratchFolder();

const examples = pages.flatMap((page) =>
  blocksOf(page)
    .filter(({ language }) => language === "ts")
    .map(({ text }, index) => {
      const path = join(folder, `${page.replaceAll("/", "-")}-${index}.ts`);
      writeFileSync(path, text);
      return [`${page}, example ${index + 1}`, text, path];
    }),
);

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
const program = ts.createProgram(
  examples.map(([, , path]) => path),
  { ...options, noUnusedLocals: false, moduleDetection: ts.ModuleDetectionKind.Force },
);

/** For each line, the reason in its error, the whole error if it has no reason, or `undefined`. */
function compileErrors(path) {
  const source = program.getSourceFile(path);
  const reasons = source.getLineStarts().map(() => undefined);
  for (const { start, messageText } of ts.getPreEmitDiagnostics(program, source)) {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    const { line } = source.getLineAndCharacterOfPosition(start ?? 0);
    reasons[line] = /\{ error: "(.*?)"; \}/.exec(message)?.[1] ?? message;
  }
  return reasons;
}

function asCheck(_line, code, kind, claimed) {
  if (kind === "compile error:") return "";
  if (kind === "=>") return `claims.gives(${code}, ${claimed});`;
  return `claims.${kind}(() => { ${code} }, ${JSON.stringify(claimed)});`;
}

describe.each(examples)("%s", (_name, text, path) => {
  test("compiles, with just the errors that it shows", () => {
    const shown = text.split("\n").map((line) => /\/\/ compile error: (.*)/.exec(line)?.[1]);
    expect(compileErrors(path)).toEqual(shown);
  });

  test("runs as its comments say", async () => {
    // The count catches a claim that is malformed or never reached.
    expect.assertions(text.match(RUN_TIME_CLAIM)?.length ?? 0);
    const checked = `${path}.checked.ts`;
    const heading = `import * as claims from ${JSON.stringify(claims)};`;
    writeFileSync(checked, heading + text.replace(CLAIM, asCheck));
    await import(checked);
  });
});
