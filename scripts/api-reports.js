// Compares the built declarations of every entry point with its report in docs/api.
// With --update, rewrites the reports.
import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { temporaryFolder } from "./temporary-folder.js";
import { entryPoints, publicPackages, root } from "./workspace.js";

const { update = false } = parseArgs({ options: { update: { type: "boolean" } } }).values;
const reportFolder = join(root, "docs/api");

const reportName = (specifier) => `${specifier.split("/").slice(1).join("-")}.api.md`;

/** Leaves out the tool's own advice, which does not apply here. */
function messageCallback(message) {
  message.handled =
    message.category === "console" && message.messageId !== "console-api-report-diff";
}

function extract(folder, { specifier, types }) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { extends: "./tsconfig.json", files: [types], include: [] } },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: reportName(specifier),
        reportFolder,
        reportTempFolder: temporaryFolder(),
        // A type that is not exported is still public when an export mentions it.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: "error" } } },
    },
  });
  const options = { localBuild: update, printApiReportDiff: !update, messageCallback };
  return Extractor.invoke(config, options).succeeded;
}

if (update) rmSync(reportFolder, { recursive: true, force: true });
mkdirSync(reportFolder, { recursive: true });

const stale = new Set(readdirSync(reportFolder));
for (const manifest of publicPackages) {
  for (const entry of entryPoints(manifest)) {
    const name = reportName(entry.specifier);
    if (extract(manifest.folder, entry)) stale.delete(name);
    else stale.add(name);
  }
}

if (stale.size > 0) {
  console.error(`API reports that do not match the build: ${[...stale].join(", ")}`);
  console.error("If the change is meant, run `npm run api:update` and add a changeset.");
  process.exitCode = 1;
} else {
  console.log("The API reports match the build.");
}
