import { fileURLToPath } from "node:url";
import { int32, refine } from "@pushvm/refined";
import { Command } from "commander";
import { numeric } from "../flags.ts";
import { note, print } from "../output.ts";
import { readPage } from "../playground/page.ts";
import { serve } from "../playground/serve.ts";

const Port = refine("Port", int32, 0, 65535);
/** Fixed, so that a shared link works on the next machine too. */
const DEFAULT_PORT = Port(7874);

export const command: Command = new Command("playground")
  .description("serve the browser playground on this machine")
  .option("--port <n>", "the port on 127.0.0.1; 0 takes any free one", numeric(Port), DEFAULT_PORT)
  .action(servePlayground);

async function servePlayground({ port }: { port: number }): Promise<void> {
  // The build copies the page there.
  const files = readPage(fileURLToPath(new URL("playground", import.meta.url)));
  await print(await serve(files, port));
  await note("Open that address in a browser. Ctrl-C stops the server.");
}
