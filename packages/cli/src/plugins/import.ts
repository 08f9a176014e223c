import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { isAbsolute, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Plugin } from "@pushvm/core";
import { moduleResolve } from "import-meta-resolve";
import { messageOf } from "../errors.ts";

/** Loads an installed package, a file or a package's folder, as seen from the user's folder. */
export async function importPlugin(specifier: string): Promise<Plugin> {
  try {
    const module = await unlessStuck(import(locate(specifier).href));
    // CommonJS that was compiled from ESM has its default export one level further down.
    const plugin = [module.default, module.default?.default].find(isPlugin);
    if (plugin) return plugin;
    throw new Error("its default export is not a plugin; use `export default definePlugin({ … })`");
  } catch (cause) {
    throw new Error(`cannot load the plugin ${specifier}: ${messageOf(cause)}`, { cause });
  }
}

/** With nothing left to wait for, Node would end the process without a word. */
function unlessStuck<Module>(loading: Promise<Module>): Promise<Module> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("it awaits something that never happens"));
    process.once("beforeExit", fail);
    loading.then(resolve, reject).finally(() => process.off("beforeExit", fail));
  });
}

/** Only enough to pick the export; the machine checks the rest. */
function isPlugin(value: Partial<Plugin> | undefined): value is Plugin {
  return typeof value?.name === "string" && typeof value.interfaceVersion === "number";
}

function isPath(specifier: string): boolean {
  return specifier.startsWith(".") || isAbsolute(specifier);
}

function findPackage(specifier: string): URL | undefined {
  return isPath(specifier) ? undefined : findModule(specifier, process.cwd());
}

export function isPackage(specifier: string): boolean {
  return findPackage(specifier) !== undefined;
}

export function locate(specifier: string): URL {
  const url = findPackage(specifier) ?? findPath(specifier);
  if (url) return url;
  throw new Error(
    isPath(specifier)
      ? "no such file"
      : `no such file, and no such package is installed for ${process.cwd()}`,
  );
}

function findPath(path: string): URL | undefined {
  const manifest = join(path, "package.json");
  // Only a package that is asked for by name has its `exports` read.
  const { name, exports } = existsSync(manifest) ? JSON.parse(readFileSync(manifest, "utf8")) : {};
  return exports && name ? findModule(name, resolve(path)) : findRequired(resolve(path), path);
}

function findModule(specifier: string, folder: string): URL | undefined {
  try {
    return moduleResolve(specifier, pathToFileURL(join(folder, "/")), new Set(["node", "import"]));
  } catch {
    return findRequired(specifier, folder);
  }
}

function findRequired(specifier: string, folder: string): URL | undefined {
  try {
    return pathToFileURL(createRequire(resolve(folder, "package.json")).resolve(specifier));
  } catch (thrown) {
    if ((thrown as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw thrown;
  }
}
