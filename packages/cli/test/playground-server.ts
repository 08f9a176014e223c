import { once } from "node:events";
import { start } from "./pushvm.ts";

/** Starts the built `pushvm playground` on a free port. */
export async function startPlayground() {
  const { child, output, ended } = start(["playground", "--port", "0"]);
  await Promise.race([once(child.stdout, "data"), ended]);
  if (!output.stdout) throw new Error(output.stderr);
  const stop = () => {
    child.kill();
    return ended;
  };
  return { url: output.stdout.trim(), stop };
}
