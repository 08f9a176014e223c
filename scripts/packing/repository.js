import { spawnSync } from "node:child_process";
import { root } from "../workspace.js";

const git = (...args) => spawnSync("git", args, { cwd: root, encoding: "utf8" }).stdout?.trim();

/** Where GitHub shows this checkout: the workflow's repository, else `origin`, else nowhere. */
export function findRepository(env = process.env, origin = git("remote", "get-url", "origin")) {
  const name = env.GITHUB_REPOSITORY ?? /\bgithub\.com[:/](.+?)(?:\.git)?\/?$/.exec(origin)?.[1];
  if (!name) return undefined;
  const url = `${env.GITHUB_SERVER_URL ?? "https://github.com"}/${name}`;
  return { url, commit: git("rev-parse", "HEAD") };
}
