import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { reasonOf } from "../errors.ts";
import type { PageFile } from "./page.ts";

const LOOPBACK = "127.0.0.1";

/** Serves the files until the process ends, and gives their address. */
export async function serve(files: ReadonlyMap<string, PageFile>, port: number): Promise<string> {
  const server = createServer(({ method, url = "" }, response) => {
    const file = files.get(url.replace(/\?.*/, ""));
    if (method !== "GET" && method !== "HEAD")
      response.writeHead(405, { Allow: "GET, HEAD" }).end();
    else if (file) response.writeHead(200, file.headers).end(file.body);
    else response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found\n");
  });
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (thrown) {
    const advice = "choose another with --port, or any free one with --port 0";
    throw new Error(`cannot listen on port ${port}: ${reasonOf(thrown)}; ${advice}`);
  }
  const bound = server.address() as AddressInfo;
  return `http://${bound.address}:${bound.port}/`;
}
