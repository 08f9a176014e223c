/** A plugin cannot load, or one of its instructions threw. */
export class PluginError extends Error {
  override readonly name = "PluginError";
  /** The name of the plugin at fault. */
  readonly plugin: string;

  constructor(plugin: string, problem: string, options?: ErrorOptions) {
    super(`Plugin "${plugin}" ${problem}`, options);
    this.plugin = plugin;
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
