// Compares a release's declarations with today's, in one TypeScript program.
import ts from "typescript";
import { typeComparer } from "./compare-types.ts";

function programOf(entries) {
  const options = {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  // A recorded package imports its recorded siblings.
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({ text }) => {
      const isRecorded = entries.some(({ released }) => released === importer);
      const sibling = isRecorded && entries.find(({ specifier }) => specifier === text);
      if (!sibling) return ts.resolveModuleName(text, importer, options, host);
      return { resolvedModule: { resolvedFileName: sibling.released, extension: ".d.ts" } };
    });
  const files = entries.flatMap(({ released, current }) => [released, current]);
  return ts.createProgram(files, options, host);
}

/** What would no longer compile. An entry has a `specifier`, and its `released` and `current` files. */
export function typeBreaks(entries) {
  const program = programOf(entries);
  const checker = program.getTypeChecker();
  const compare = typeComparer(program);

  function exportsOf(file) {
    const symbols = checker.getExportsOfModule(
      checker.getSymbolAtLocation(program.getSourceFile(file)),
    );
    const target = (symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return new Map(symbols.map((symbol) => [symbol.name, target(symbol)]));
  }

  function compareExport(path, before, now) {
    const meanings = [
      [ts.SymbolFlags.Value, checker.getTypeOfSymbol],
      [ts.SymbolFlags.Type, checker.getDeclaredTypeOfSymbol],
    ].filter(([flag]) => before.flags & flag);
    return meanings.flatMap(([flag, typeOf]) => {
      if (!(now?.flags & flag)) return `${path} is gone`;
      // A type alone does not say which way it travels. The functions that use it do.
      const ways = flag === ts.SymbolFlags.Value ? [true] : [true, false];
      const results = ways.map((given) => compare(path, typeOf(before), typeOf(now), given));
      return results.some(({ length }) => length === 0) ? [] : results[0];
    });
  }

  const breaks = entries.flatMap(({ specifier, released, current }) => {
    const now = exportsOf(current);
    return [...exportsOf(released)].flatMap(([name, before]) =>
      compareExport(`${specifier}: ${name}`, before, now.get(name)),
    );
  });
  return [...new Set(breaks)];
}
