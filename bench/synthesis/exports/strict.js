import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";

/** What `tsc --strict` finds wrong with some modules that have no imports. */
export function typeErrors(modules) {
  const folder = mkdtempSync(join(tmpdir(), "pushvm-"));
  const files = modules.map((code, at) => {
    writeFileSync(join(folder, `${at}.mts`), code);
    return join(folder, `${at}.mts`);
  });
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2020,
    lib: ["lib.es2020.d.ts"],
    types: [],
    skipLibCheck: true,
  };
  const errors = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
  rmSync(folder, { recursive: true });
  return errors.map(
    ({ file, start, messageText }) =>
      `${ts.flattenDiagnosticMessageText(messageText, " ")} At: ${file?.text.slice(start, start + 80)}`,
  );
}
