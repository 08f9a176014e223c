export const INTEGER_WORD: RegExp = /^[+-]?\d+$/;
export const FLOAT_WORD: RegExp = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
export const NUMBER_START: RegExp = /^[+-]?\.?\d/;
export const BRACKET_OR_QUOTE: RegExp = /[[\]"']/;
export const DELIMITER: RegExp = /[\s();#]/;

/** Whether an instruction with this name could be written in a program. */
export function isWord(name: string): boolean {
  const reserved = [NUMBER_START, BRACKET_OR_QUOTE, DELIMITER, /^(?:TRUE|FALSE|)$/];
  return name === name.toUpperCase() && !reserved.some((pattern) => pattern.test(name));
}

/** A word as a message shows it. */
export function quote(word: string): string {
  return `\`${word.length > 40 ? `${word.slice(0, 40)}…` : word}\``;
}
