import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** What a strict compiler finds wrong with some modules. */
export function typeErrors(context, codes) {
  const folder = mkdtempSync(join(tmpdir(), "pushvm-"));
  context.onTestFinished(() => rmSync(folder, { recursive: true }));
  const files = codes.map((code, at) => {
    writeFileSync(join(folder, `${at}.ts`), code);
    return join(folder, `${at}.ts`);
  });
  const program = ts.createProgram(files, {
    strict: true,
    target: ts.ScriptTarget.ES2020,
    lib: ["lib.es2020.d.ts"],
    types: [],
    module: ts.ModuleKind.Preserve,
    paths: { "@pushvm/*": [fileURLToPath(new URL("../../*/src/index.ts", import.meta.url))] },
  });
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(({ messageText, file, start }) => {
      const place = file.text.slice(Math.max(start - 200, 0), start + 100);
      return `${ts.flattenDiagnosticMessageText(messageText, " ")}\n${place}`;
    });
}
