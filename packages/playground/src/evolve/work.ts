import type { Choices } from "../rules/choices.ts";

/** All that decides a search, and so all that the browser keeps of the Evolve tab. */
export interface Work {
  readonly text: string;
  readonly choices: Choices;
  /** A formula whose `?constants` are to be fitted, in place of a search. */
  readonly law: string;
  readonly seed: string;
}
