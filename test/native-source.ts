// Vitest runs a module with each import behind a getter, and a search or a property then takes half as
// long again. So the libraries' source is compiled file for file, and Node loads it as it is.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import type { Plugin } from "vitest/config";

const packages = fileURLToPath(new URL("../packages", import.meta.url));
/** The others find files beside their modules. */
const LIBRARIES = "nonempty refined core vector text date expression table evolve".split(" ");

export const SIBLING = /^@pushvm\/([a-z]+)(\/[a-z]+)?$/;
export const SIBLING_SOURCE = `${packages}/$1/src$2/index.ts`;

/** Under its package's `node_modules` a file finds its dependencies, and Vitest leaves it alone. */
function compiledPath(source: string): string | undefined {
  const [library = "", folder, ...rest] = relative(packages, source).split(/[\\/]/);
  if (folder !== "src" || !LIBRARIES.includes(library)) return undefined;
  return join(packages, library, "node_modules/.source", ...rest).replace(/\.ts$/, ".mjs");
}

function compiledImport(path: string, folder: string): string | undefined {
  if (path.startsWith(".") || path.startsWith(packages)) return compiledPath(resolve(folder, path));
  return SIBLING.test(path) ? compiledPath(path.replace(SIBLING, SIBLING_SOURCE)) : undefined;
}

/** In one step, as another run may be reading it. */
function update(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text);
  renameSync(`${path}.${process.pid}`, path);
}

async function compile(): Promise<void> {
  // Nothing is written here. A file lies as deep in it as in its real place, so its source map holds.
  const outdir = join(packages, "compiled");
  const { outputFiles } = await build({
    entryPoints: LIBRARIES.map((library) => `${packages}/${library}/src/**/*.ts`),
    outdir,
    outbase: packages,
    outExtension: { ".js": ".ts" },
    write: false,
    bundle: true,
    format: "esm",
    target: "es2022",
    sourcemap: "inline",
    sourcesContent: false,
    plugins: [
      {
        name: "imports",
        setup: ({ onResolve }) =>
          onResolve({ filter: /./ }, ({ kind, path, resolveDir }) => {
            if (kind === "entry-point") return undefined;
            const compiled = compiledImport(path, resolveDir);
            if (compiled) return { external: true, path: pathToFileURL(compiled).href };
            return { external: !path.startsWith(".") };
          }),
      },
    ],
  });
  for (const { path, text } of outputFiles)
    update(compiledPath(join(packages, relative(outdir, path))) as string, text);
}

let compiling: Promise<void> | undefined;

export const nativeSource: Plugin = {
  name: "native-source",
  enforce: "pre",
  async resolveId(path, importer = "") {
    const compiled = compiledImport(path, dirname(importer));
    if (!compiled) return SIBLING.test(path) ? path.replace(SIBLING, SIBLING_SOURCE) : undefined;
    compiling ??= compile();
    await compiling;
    return compiled;
  },
};
