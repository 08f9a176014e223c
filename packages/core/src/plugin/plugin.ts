import type { Context } from "./context.ts";
import type { Translations } from "./forms.ts";
import type { Instruction, StackTypes } from "./instruction.ts";
import type { StackType } from "./stack-type.ts";

/** Raised only when plugins written for the last version can no longer load. */
export const INTERFACE_VERSION = 1;

interface PluginParts<Type extends StackType, Limit extends string> {
  readonly name: string;
  /**
   * The package that it comes in. A process can hold several copies of a package, such as ESM beside
   * CommonJS; with this, a machine takes their plugins for one, and loads the first.
   */
  readonly package?: string;
  readonly stacks?: readonly Type[];
  readonly instructions?: readonly Instruction[];
  /** How its instructions are written in Python, SQL, Excel and LaTeX. */
  readonly translations?: Translations;
  /** The plugin's own limits with their defaults, each an integer from 0. */
  readonly limits?: Readonly<Record<Limit, number>>;
  /**
   * Its functions have no side effects and change no argument, but for items that its stacks `share`
   * and `freeze`. A batch may then call them in any order, and any number of times.
   */
  readonly pure?: boolean;
  /**
   * Called before a machine takes steps, and often during a run, never inside an instruction: the
   * moment at which a plugin that manages its own memory may reclaim it.
   */
  readonly betweenSteps?: (context: Context) => void;
}

/** Stacks, instructions and limits that a machine can load. */
export interface Plugin<Type extends StackType = StackType, Limit extends string = never>
  extends PluginParts<Type, Limit> {
  readonly interfaceVersion: number;
  /** Plugins that load with this one. */
  readonly includes?: readonly Plugin[];
}

export type StackTypeOf<Loaded> = Loaded extends Plugin<infer Type> ? Type : never;

export type LimitOf<Loaded> = Loaded extends { readonly limits?: infer Limits }
  ? keyof NonNullable<Limits> & string
  : never;

/** Declares a plugin for the interface version of this package. */
export function definePlugin<
  const Types extends StackTypes = [],
  Limit extends string = never,
  const Included extends readonly Plugin[] = [],
>(
  definition: PluginParts<StackType, Limit> & {
    readonly stacks?: Types;
    readonly includes?: Included;
  },
): Plugin<Types[number] | StackTypeOf<Included[number]>, Limit | LimitOf<Included[number]>>;
export function definePlugin(definition: Omit<Plugin, "interfaceVersion">): Plugin {
  return { ...definition, interfaceVersion: INTERFACE_VERSION };
}
