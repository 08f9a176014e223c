/// <reference types="vite/client" />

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

/** Sheets with gaps, for the Fill tab. */
export const SHEETS: Examples = byName(
  import.meta.glob("../../../examples/sheets/*.csv", {
    query: "?raw",
    import: "default",
    eager: true,
  }),
);

/** Each example as a tab's work. */
export function asWork<Work>(
  examples: Examples,
  workOf: (text: string, name: string) => Work,
): ReadonlyMap<string, Work> {
  return new Map([...examples].map(([name, text]) => [name, workOf(text, name)]));
}
