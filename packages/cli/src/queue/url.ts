import { UsageError } from "../errors.ts";

export const URL_HELP = "a redis:// or rediss:// URL (default: $PUSHVM_QUEUE)";

/** The environment keeps a password out of the list of processes. */
export function queueUrl(given: string | true | undefined): string {
  const url = typeof given === "string" ? given : process.env.PUSHVM_QUEUE;
  if (url) return url;
  throw new UsageError("give the URL of a Redis server, or put it in PUSHVM_QUEUE");
}
