import { readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { reasonOf } from "../errors.ts";

export interface PageFile {
  readonly body: Buffer;
  readonly headers: Readonly<Record<string, string | number>>;
}

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** The page states the rest of its policy itself; this part works only as a header. */
const PAGE_POLICY = "frame-ancestors 'none'";
/**
 * A worker takes its policy from its own script. It compiles WebAssembly and the generated dispatch,
 * and may import the page's other modules.
 */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'unsafe-eval'";

/** The built page's files by URL path. Requests are answered from this, so none reaches the disk. */
export function readPage(folder: string): ReadonlyMap<string, PageFile> {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
    const files = names.filter((name) => statSync(join(folder, name)).isFile());
    return new Map([
      ["/", readFile(folder, "index.html")],
      ...files.map((name) => [`/${name.replaceAll(sep, "/")}`, readFile(folder, name)] as const),
    ]);
  } catch (thrown) {
    throw new Error(`cannot read the playground in ${folder}: ${reasonOf(thrown)}`);
  }
}

function readFile(folder: string, name: string): PageFile {
  const body = readFileSync(join(folder, name));
  const extension = extname(name);
  const isNamedByContent = name.startsWith(`assets${sep}`);
  const headers = {
    "Content-Type": MEDIA_TYPES[extension] ?? "text/plain; charset=utf-8",
    "Content-Length": body.length,
    "Content-Security-Policy": extension === ".html" ? PAGE_POLICY : WORKER_POLICY,
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": isNamedByContent ? "max-age=31536000, immutable" : "no-cache",
  };
  return { body, headers };
}
