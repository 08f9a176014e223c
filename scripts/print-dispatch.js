// Prints the generated run loop, one instruction's code, or a program's first loop as it is compiled.
// Usage: npm run dispatch:source [-- INSTRUCTION | -- "PROGRAM"]
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { temporaryFolder } from "./temporary-folder.js";
import { root } from "./workspace.js";

/** The generators are no exports of core, so they come from its source. */
function loadSource() {
  const outfile = join(temporaryFolder(), "dispatch.mjs");
  const contents = `
    export * from "./packages/core/src/code/opcodes.ts";
    export * from "./packages/core/src/dispatch/handlers.ts";
    export * from "./packages/core/src/dispatch/loop-code.ts";
    export * from "./packages/core/src/compiler/compile-loop.ts";
    export * from "./packages/core/src/compiler/heads.ts";
    export * from "./packages/core/src/engine/run.ts";
    export * from "./packages/core/src/engine/state.ts";
    export * from "./packages/core/src/dispatch/plain.ts";
    export * from "./packages/core/src/options.ts";
    export * from "./packages/core/src/syntax/parser.ts";
    export * from "./packages/core/src/load-plugins.ts";
    export { vectors } from "@pushvm/vector";
    export { text } from "@pushvm/text";`;
  buildSync({
    stdin: { contents, resolveDir: root },
    tsconfig: join(root, "tsconfig.json"),
    bundle: true,
    format: "esm",
    outfile,
  });
  return import(pathToFileURL(outfile).href);
}

const core = await loadSource();
const { LIST, LOOP, FIRST_LITERAL, handlerCode, loopCode, loadPlugins, vectors, text } = core;
const dialect = loadPlugins([vectors, text]);
const { source, caseOfOp } = loopCode(dialect);

function nameOf(op) {
  if (op === LIST) return "a list";
  if (op === LOOP) return "a loop node";
  return dialect.operationOf({ op })?.name ?? `${dialect.types[op - FIRST_LITERAL].name} literal`;
}

function caseComment(number) {
  const names = caseOfOp.flatMap((each, op) => (each === Number(number) ? [nameOf(op)] : []));
  const others = names.length > 3 ? ` and ${names.length - 3} more` : "";
  return `\n// ${names.slice(0, 3).join(", ")}${others}\n`;
}

function layOut(code) {
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "format", "--stdin-file-path=dispatch.js"];
  return execFileSync(process.execPath, args, { cwd: root, input: code, encoding: "utf8" });
}

const loop = () => layOut(source.replace(/case (\d+): \{/g, (head, n) => head + caseComment(n)));

function codeOf(name) {
  const operation = dialect.operation(name.toUpperCase());
  if (!operation) {
    console.error(`There is no instruction ${name}`);
    process.exit(2);
  }
  const number = caseOfOp[operation.node.op];
  const [indented, margin] = new RegExp(`^( +)case ${number}: \\{$.*?^\\1\\}$`, "ms").exec(loop());
  const itsCase = indented.replaceAll(new RegExp(`^${margin}`, "gm"), "");
  const usesHandler = /handlers\[|flushing = true/.test(itsCase);
  return usesHandler ? `${itsCase}\n\n${layOut(handlerCode(operation, dialect))}` : itsCase;
}

function compiledLoopOf(program) {
  const state = new core.State(dialect, core.settingsFrom({}, dialect.defaultLimits));
  state.exec.push(core.parse(program, dialect));
  while (state.steps < 10_000 && core.runSteps(state, core.plainDispatch, 1) === "step-limit") {
    const starter = core.starterOf(state);
    const head = starter && core.headOf(state, starter);
    if (head) return layOut(String(core.compileLoop(state, head, state.exec.at(0)).run));
  }
  console.error("The program starts no loop that can be compiled");
  process.exit(2);
}

const [wanted] = process.argv.slice(2);
const code = wanted === undefined ? loop() : (/\s/.test(wanted) ? compiledLoopOf : codeOf)(wanted);
console.log(`// The names are explained in packages/core/src/dispatch/variables.ts.
// Stacks: ${dialect.types.map((type, stack) => `${stack} ${type.name}`).join(", ")}\n\n${code}`);
