export const PLUGIN_NAMES = ["boolVector", "intVector", "floatVector", "text", "date"] as const;
export type PluginName = (typeof PLUGIN_NAMES)[number];

export const DEFAULT_SEED = "1";

/** All that decides a run, and so all that a link carries. */
export interface Setup {
  readonly program: string;
  readonly seed: string;
  readonly plugins: readonly PluginName[];
}

/** The part of a link after `#`, which a browser sends to no server. */
export function toFragment({ program, seed, plugins }: Setup): string {
  return new URLSearchParams({ seed, plugins: plugins.join(" "), program }).toString();
}

/** Any text will do. Gives `undefined` where it names no program. */
export function fromFragment(fragment: string): Setup | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const program = fields.get("program");
  if (program === null) return undefined;
  const named = fields.get("plugins")?.split(" ");
  return {
    program,
    seed: fields.get("seed") ?? DEFAULT_SEED,
    plugins: PLUGIN_NAMES.filter((name) => named?.includes(name) ?? true),
  };
}
