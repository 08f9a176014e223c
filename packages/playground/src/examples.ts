/// <reference types="vite/client" />
import { DEFAULT_SEED, PLUGIN_NAMES, type Setup } from "./setup.ts";

/** The text of each file, by its name without the extension. */
export type Examples = ReadonlyMap<string, string>;

function byName(files: Record<string, string>): Examples {
  return new Map(
    Object.entries(files).map(([path, text]) => [
      path.replace(/^.*\/|\.\w+$/g, ""),
      // As an editor gives it back.
      text.replaceAll("\r\n", "\n"),
    ]),
  );
}

export const PROGRAMS: Examples = byName(
  import.meta.glob("../../../examples/*.push", { query: "?raw", import: "default", eager: true }),
);

export const TABLES: Examples = byName(
  import.meta.glob("../../../examples/*.csv", { query: "?raw", import: "default", eager: true }),
);

/** A sheet with gaps, for the Fill tab. */
export const SHEET: string =
  byName(
    import.meta.glob("../../../examples/sheets/*.csv", {
      query: "?raw",
      import: "default",
      eager: true,
    }),
  ).get("contacts") ?? "";

/** What the page shows when its address names no program. */
export const WELCOME: Setup = {
  program: PROGRAMS.get("moving-average") ?? "",
  seed: DEFAULT_SEED,
  plugins: PLUGIN_NAMES,
};

/**
 * Fills a menu, whose last entry brings back the user's own text after a look at an example. Gives
 * the function to call whenever the text changes.
 */
export function exampleMenu(
  menu: HTMLSelectElement,
  examples: Examples,
  choose: (text: string) => void,
): (text: string) => void {
  const ownEntry = new Option("Your own", "");
  let ownText = "";
  menu.append(...[...examples.keys()].map((name) => new Option(name, name)), ownEntry);
  menu.addEventListener("change", () => choose(examples.get(menu.value) ?? ownText));
  return (text) => {
    menu.value = [...examples].find(([, example]) => example === text)?.[0] ?? "";
    if (ownEntry.selected) ownText = text;
  };
}
