// BullMQ's keys never expire, and its workers make them anew for as long as they run. Tidying up
// afterwards would miss a process that is killed in between. But BullMQ writes only through Lua
// scripts, so each script is wrapped, and the rules hold atomically: once a search's setup is gone
// nothing of it can be written, and every key that is written gets an expiry.
import type { Redis } from "ioredis";
import { messageOf } from "../errors.ts";
import { EXPIRY_MS } from "../timing.ts";
import { PREFIX } from "./keys.ts";

const GONE = "GONE the search is over";

function mortal(script: string): string {
  return `
local server = redis
local prefix = string.match(KEYS[1] or "", "^${PREFIX}:%x+:")
if prefix and server.call("EXISTS", prefix .. "setup") == 0 then
  return server.error_reply("${GONE}")
end
local touched = {}
for _, key in ipairs(KEYS) do touched[key] = true end
local redis = setmetatable({
  call = function(command, key, ...)
    if key == nil then return server.call(command) end
    touched[key] = true
    return server.call(command, key, ...)
  end
}, { __index = server })
local result = (function()
${script}
end)()
for key in pairs(touched) do
  if server.call("PTTL", key) == -1 then server.call("PEXPIRE", key, ${EXPIRY_MS}) end
end
return result`;
}

/** Wraps every script that is defined on the client from now on. */
export function makeScriptsMortal(client: Redis): void {
  const define = client.defineCommand.bind(client);
  client.defineCommand = (name, script) => define(name, { ...script, lua: mortal(script.lua) });
}

/** Whether a script refused to run, as its search has ended or Redis has forgotten it. */
export function isGone(thrown: unknown): boolean {
  return messageOf(thrown).includes(GONE);
}
