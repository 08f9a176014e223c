// Makes the root package a complete `pushvm`, for `npm install <git URL>` and `npm pack`. npm cannot
// resolve workspace packages, so dist/cli gets the built CLI with its own node_modules.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, rmSync } from "node:fs";
import { isAbsolute, join } from "node:path";

// This also runs after every install in a checkout. Only when npm packs does it name a folder.
const isPacking = isAbsolute(process.env.npm_package_resolved ?? "");

function deployCli() {
  // Where and how the user installs must not reach the workspace's own install.
  const inherited = /^npm_(package_|config_(global|location|dry_run|json)$)/;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !inherited.test(name)),
  );
  const run = (command) => execSync(command, { env, stdio: ["ignore", process.stderr, "inherit"] });

  rmSync("dist", { recursive: true, force: true });
  run("npm run setup");
  // npm drops links from a package, so every file is a plain copy.
  const layout = [
    "inject-workspace-packages=true",
    "node-linker=hoisted",
    "package-import-method=copy",
  ];
  run(`pnpm --filter @pushvm/cli deploy --prod --config.${layout.join(" --config.")} dist/cli`);
}

/** With --global, npm links the package to its temporary clone and would unpack through the link. */
function replaceGlobalLink() {
  const installed = join(execSync("npm root --global", { encoding: "utf8" }).trim(), "pushvm");
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(".")) return;
  rmSync(installed);
  mkdirSync(installed);
}

if (isPacking) {
  deployCli();
  if (process.env.npm_config_global === "true") replaceGlobalLink();
}
