// LibreOffice Calc, as a second opinion on the workbooks that we write.
import { execFile, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe } from "vitest";

export function describeWithCalc(title, tests) {
  const canRun =
    !spawnSync("soffice", ["--version"]).error || Boolean(process.env.REQUIRE_LIBREOFFICE);
  if (!canRun) process.stderr.write(`Skipped, as LibreOffice is not installed: ${title}\n`);
  describe.skipIf(!canRun)(title, tests);
}

/** Opens workbooks and saves them anew, with what Calc has calculated. Gives their bytes. */
export async function resaved(folder: string, names: string[]): Promise<Buffer[]> {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const flags = [profile, "--headless", "--convert-to", "xlsx", "--outdir", "resaved"];
  await promisify(execFile)("soffice", [...flags, ...names], { cwd: folder });
  return names.map((name) => readFileSync(join(folder, "resaved", name)));
}
