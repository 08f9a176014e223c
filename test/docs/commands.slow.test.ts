// Each `console` block of the manual is replayed against the built command. A page has a folder of
// its own, with examples/ and the files that its blocks name. In the output, `…` stands for any
// text. A command that fails says so: `# exits with 3`.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../../scripts/workspace.js";
import { blocksOf, pages, scratchFolder } from "./pages.ts";

const PRELUDE = 'exec 2>&1; pushvm() { "$NODE" "$MAIN" "$@"; }; npx() { "$@"; };';
const REPL_ENTRY = /^(?:push>|\.\.\.) (.*)\n/gm;
/** Whether a search lasts long enough to print its progress depends on the host. */
const PROGRESS = /^.*: [\d,]+ of [\d,]+ rows pass, error .*, [\d.]+ s\n/gm;
const env = { ...process.env, NODE: process.execPath, MAIN: join(root, "scripts/pushvm.js") };
const scratch = scratchFolder();

function shell(command, cwd, input = "") {
  const { status, stdout } = spawnSync("sh", ["-c", PRELUDE + command], { cwd, env, input });
  return { status, output: String(stdout).replace(PROGRESS, "") };
}

function fits(output, shown) {
  const literals = shown.split("…").map((part) => part.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  return new RegExp(`^${literals.join(".*")}$`, "s").test(output);
}

function replay(transcript, cwd) {
  const [before, ...exchanges] = `${transcript}\n`.split(/^\$ /m);
  expect(before, "text before the first `$ `").toBe("");
  for (const exchange of exchanges) {
    const [, command, rest] = /^(.*?)\n(.*)$/s.exec(exchange);
    const input = Array.from(rest.matchAll(REPL_ENTRY), ([, entry]) => `${entry}\n`).join("");
    const shown = rest.replace(REPL_ENTRY, "");
    const { status, output } = shell(command, cwd, input);
    expect({ status, output: fits(output, shown) ? shown : output }, command).toEqual({
      status: Number(/# exits with (\d)$/.exec(command)?.[1] ?? 0),
      output: shown,
    });
  }
}

const transcripts = pages
  .map((page) => [page, blocksOf(page)])
  .filter(([, blocks]) => blocks.some(({ language }) => language === "console"));

test.each(transcripts)("%s shows what its commands print", (page, blocks) => {
  const cwd = join(scratch, page);
  mkdirSync(cwd, { recursive: true });
  symlinkSync(join(root, "examples"), join(cwd, "examples"));
  for (const { language, file, text } of blocks) {
    if (file) writeFileSync(join(cwd, file), `${text}\n`);
    if (language === "console") replay(text, cwd);
  }
});

test("the example programs are in the standard layout", () => {
  expect(shell("pushvm fmt --check examples/*.push", root)).toEqual({ status: 0, output: "" });
});
