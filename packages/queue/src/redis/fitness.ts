import type { Redis } from "ioredis";
import { messageOf } from "../errors.ts";
import { PREFIX } from "./keys.ts";

/** It changes nothing, but needs all that a search does: scripts, the right to write, and Redis 6.2. */
const PROBE = 'return redis.call("LPOP", KEYS[1], 1)';

/** Rejects if the server, or its user, cannot serve a search. It needs no `INFO`, which many users may not run. */
export function probe(client: Redis): Promise<unknown> {
  return client.eval(PROBE, 1, `${PREFIX}:probe`);
}

/** What a server answers once a failover has made it a replica. */
export function isReadOnly(thrown: unknown): boolean {
  return messageOf(thrown).includes("READONLY");
}

/** The policy by which the server drops keys when it is full, if it does and will say so. */
export async function evictionOf(client: Redis): Promise<string | undefined> {
  const info = await client.info("memory").catch(() => "");
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
  return policy === "noeviction" || /^maxmemory:0\s/m.test(info) ? undefined : policy;
}
