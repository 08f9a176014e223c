import { once } from "node:events";
import { get } from "node:http";
import { afterAll, expect, test } from "vitest";
import { startPlayground } from "./playground-server.ts";
import { pushvm } from "./pushvm.ts";

const { url, stop } = await startPlayground();
const { hostname, port } = new URL(url);
afterAll(stop);

/** Unlike `fetch`, this sends the path as it is written. */
async function statusOf(path: string) {
  const [response] = await once(get({ hostname, port, path }), "response");
  return response.resume().statusCode;
}

test("listens on loopback, and prints the address that it bound", () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
});

test("serves the page and the files that it names, each with its type", async () => {
  const page = await fetch(`${url}?from=elsewhere`);
  expect(page.headers.get("content-type")).toBe("text/html; charset=utf-8");
  const names = new Set((await page.text()).match(/(?<=(?:src|href)=")[^"]+/g));
  const responses = await Promise.all([...names].map((name) => fetch(new URL(name, url))));
  expect(responses.map(({ headers }) => headers.get("content-type")).sort()).toEqual([
    "image/svg+xml",
    "text/css; charset=utf-8",
    "text/javascript; charset=utf-8",
  ]);
});

test.each([
  "/main.js",
  "/../main.js",
  "/../../package.json",
  "/%2e%2e/main.js",
  "/assets/..%2f..%2fmain.js",
  "/..\\main.js",
  "/assets",
  "/assets/",
  "//",
  "/%",
  "/index.html%00",
])("has nothing at %s", async (path) => {
  expect(await statusOf(path)).toBe(404);
  expect(await statusOf("/")).toBe(200);
});

test("answers GET and HEAD alone", async () => {
  expect((await fetch(url, { method: "HEAD" })).status).toBe(200);
  expect((await fetch(url, { method: "POST", body: "x" })).status).toBe(405);
});

test("says what to do when the port is busy", async () => {
  expect(await pushvm(["playground", "--port", port])).toEqual({
    code: 1,
    stdout: "",
    stderr: `error: cannot listen on port ${port}: address already in use; choose another with --port, or any free one with --port 0\n`,
  });
});

test.each(["65536", "-1", "http", "1.5"])("refuses the port %s", async (value) => {
  const { code, stderr } = await pushvm(["playground", `--port=${value}`]);
  expect(code).toBe(2);
  expect(stderr).toContain("It must be an integer from 0 to 65535.");
});
